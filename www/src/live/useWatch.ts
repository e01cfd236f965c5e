import type { FollowSettings } from "lowcast";
import { useEffect, useRef, useState } from "preact/hooks";
import { deviceZone } from "../ui/locale/wall.ts";
import type { Settings } from "../ui/shell/settings.ts";
import type { Choices } from "./choices.ts";
import type { Source } from "./source.ts";
import { Watch, type Watched } from "./watch.ts";

/** Someone who has just mistyped a token needs the message, and no siren. */
const NEW_SITE_GRACE_MINUTES = 15;

interface Wanted {
  source: Source;
  models: Uint8Array[];
  settings: Settings;
  choices: Choices;
  /** Whether the address was typed in just now. */
  isNew: boolean;
}

/** Follows `source` for as long as the component is shown. Other models start it afresh. */
export function useWatch({ source, models, settings: chosen, choices, isNew }: Wanted) {
  const [watch, setWatch] = useState<Watch>();
  const [watched, setWatched] = useState<Watched>();
  const hasWorked = useRef(false);
  hasWorked.current ||= watched?.standing?.status.reading !== undefined;
  const { threshold = chosen.threshold, everyLow, high, highMinutes } = choices;
  const settings: FollowSettings = {
    sensitivity: chosen.sensitivity,
    every_low: everyLow,
    ...(high !== undefined && { high: { mg_dl: high, minutes: highMinutes } }),
    grace_minutes: isNew && !hasWorked.current ? NEW_SITE_GRACE_MINUTES : 0,
    forecast: { threshold_mg_dl: threshold, bedtime_minute: chosen.bedtime },
    import: { fallback_time_zone: deviceZone() },
  };
  useEffect(() => {
    const started = new Watch(source, { settings, models }, setWatched);
    setWatch(started);
    return () => {
      started.stop();
      setWatched(undefined);
    };
  }, [source, models]);
  useEffect(() => watch?.changeSettings(settings), [JSON.stringify(settings)]);
  return { watch, watched, threshold };
}
