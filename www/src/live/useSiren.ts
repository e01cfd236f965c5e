import type { AlertKind } from "lowcast";
import { useEffect, useState } from "preact/hooks";

const REPEAT_MS = 3000;
const BEEP_S = 0.22;
const PAUSE_S = 0.08;
/** It leaves hardly a break before it repeats. */
const URGENT_TUNE = [1568, 1175, 1568, 1175, 1568, 1175, 1568, 1175, 1568];
/** In hertz. Each can be told from the others with the eyes shut. */
const TUNES: Partial<Record<AlertKind, number[]>> = {
  warning: [880, 740, 587],
  low: [988, 988, 988, 740, 740],
  urgent_low: URGENT_TUNE,
  silence_after_low: URGENT_TUNE,
  high: [587, 740, 880],
};
const SILENCE_TUNE = [523, 523];

let audio: AudioContext | undefined;

function context(): AudioContext {
  // On an iPhone, other kinds of sound are muted by the side switch.
  const { audioSession } = navigator as { audioSession?: { type: string } };
  if (audioSession) audioSession.type = "playback";
  audio ??= new AudioContext();
  return audio;
}

/** Plays an alert's tune once, and vibrates in step with it. */
function signal(kind: AlertKind): void {
  const tune = TUNES[kind] ?? SILENCE_TUNE;
  navigator.vibrate?.(tune.flatMap(() => [BEEP_S * 1000, PAUSE_S * 1000]));
  const sound = context();
  // Tunes would otherwise pile up, and all play at the first tap.
  if (sound.state !== "running") return void sound.resume().catch(() => {});
  for (const [place, frequency] of tune.entries()) {
    const start = sound.currentTime + place * (BEEP_S + PAUSE_S);
    const beep = new OscillatorNode(sound, { frequency, type: "square" });
    beep.connect(new GainNode(sound, { gain: 0.5 })).connect(sound.destination);
    beep.start(start);
    beep.stop(start + BEEP_S);
  }
}

/** Sounds for as long as there is an alert to ring for. Tells whether the browser allows sound. */
export function useSiren(ringingFor: AlertKind | undefined): boolean {
  const [isAllowed, setAllowed] = useState(true);
  useEffect(() => {
    const [sound, listening] = [context(), new AbortController()];
    const options = { signal: listening.signal };
    const look = () => setAllowed(sound.state === "running");
    const allow = () => sound.resume().catch(() => {});
    sound.addEventListener("statechange", look, options);
    for (const name of ["click", "keydown", "visibilitychange"]) {
      document.addEventListener(name, allow, options);
    }
    // Sound that is allowed still takes a moment to start.
    const timer = setTimeout(look, 500);
    return () => {
      clearTimeout(timer);
      listening.abort();
    };
  }, []);
  useEffect(() => {
    if (!ringingFor) return;
    signal(ringingFor);
    const timer = setInterval(signal, REPEAT_MS, ringingFor);
    return () => clearInterval(timer);
  }, [ringingFor, isAllowed]);
  return isAllowed;
}
