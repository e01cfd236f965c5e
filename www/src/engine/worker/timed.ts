import type { RunSettings } from "lowcast";

/** The milliseconds of a replay, after a short one that compiles what it needs. */
export async function timedReplay(
  engine: { replay(settings: RunSettings): Promise<unknown> },
  settings: RunSettings,
): Promise<number> {
  await engine.replay({ ...settings, replay_days: 1, onProgress: undefined });
  const start = performance.now();
  await engine.replay(settings);
  return performance.now() - start;
}
