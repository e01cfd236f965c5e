import type { ReviewedReplay } from "lowcast";
import { useEffect, useMemo, useRef } from "preact/hooks";
import { engine, REPLAY_DAYS } from "../../engine/index.ts";
import { useAsync } from "../common/useAsync.ts";
import { useJob } from "../common/useJob.ts";
import { useBackend } from "../models/Backend.tsx";
import type { Person } from "../shell/session.ts";
import { type Settings, THRESHOLD } from "../shell/settings.ts";

export type Forecasting = ReturnType<typeof useForecasting>;

/** The forecasts at the last reading and then the replay, kept in step with the person's choices. */
export function useForecasting(
  { record, fitted }: Pick<Person, "record" | "fitted">,
  loaded: Uint8Array[],
  choices: Settings,
  wantsReplay: boolean,
) {
  const { threshold, bedtime } = choices;
  const settings = useMemo(
    () => ({
      models: loaded,
      fits: fitted,
      // Left alone, each model keeps its own threshold: one that was loaded may be of highs.
      threshold_mg_dl: threshold === THRESHOLD.usual ? undefined : threshold,
      bedtime_minute: bedtime,
    }),
    [loaded, fitted, threshold, bedtime],
  );
  const { choice, backend } = useBackend();
  // A forced back end is waited for, so its arrival changes nothing.
  const arrived = choice === "auto" && backend;
  const latest = useAsync(
    (signal) => engine.outlook(record, settings, { signal }),
    [record, settings, choice, arrived],
  );

  const replay = useJob<ReviewedReplay>();
  const startReplay = () =>
    replay.start(async (work) => {
      const recent = { ...settings, replay_days: REPLAY_DAYS, replay_curve: true };
      return (await engine.replay(record, recent, work)).result;
    });
  // The replay waits until a view has needed it, and for the first forecasts, so as not to slow them.
  const wasWanted = useRef(false);
  wasWanted.current ||= wantsReplay;
  const isDue = wasWanted.current && latest.value !== undefined;
  useEffect(() => (isDue ? startReplay() : replay.reset()), [isDue, record, settings, choice]);

  return { record, settings, latest, replay, startReplay };
}
