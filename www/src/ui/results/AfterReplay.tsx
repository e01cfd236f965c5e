import type { ReviewedReplay } from "lowcast";
import type { ComponentChildren } from "preact";
import { JobStatus } from "../common/JobStatus.tsx";
import { useLocale } from "../locale/index.ts";
import type { Forecasting } from "./useForecasting.ts";

interface Props {
  forecasting: Forecasting;
  children: (replay: ReviewedReplay) => ComponentChildren;
}

/** Holds the place of what needs the replay: its progress, or the way to start it again. */
export function AfterReplay({ forecasting: { replay, startReplay }, children }: Props) {
  const { t } = useLocale();
  const { state } = replay;
  if (state.status === "done") return <>{children(state.value)}</>;
  return (
    <>
      <JobStatus job={replay} label={t("history-replaying")} />
      {(state.status === "cancelled" || state.status === "failed") && (
        <div>
          <button type="button" class="button" onClick={startReplay}>
            {t("history-replay")}
          </button>
        </div>
      )}
    </>
  );
}
