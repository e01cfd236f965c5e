import type { GlucoseRecord, PersonalFit, TaskFit } from "lowcast";
import { useEffect } from "preact/hooks";
import { engine, type Settings } from "../../engine/index.ts";
import { JobStatus } from "../common/JobStatus.tsx";
import { Notice } from "../common/Notice.tsx";
import { useJob } from "../common/useJob.ts";
import { inPageOrder, taskName } from "../forecasts/wording.ts";
import { useLocale } from "../locale/index.ts";
import { gainVariables } from "./TrackRecords.tsx";

interface Props {
  record: GlucoseRecord;
  settings: Settings;
  /** The models loaded by hand. */
  loaded: Uint8Array[];
  inUse: boolean;
  /** Whether some of the fit was made for a model that is no longer in use. */
  isOutdated: boolean;
  onFitted: (models: Uint8Array[]) => void;
}

export function FitToMe({ record, settings, loaded, inUse, isOutdated, onFitted }: Props) {
  const locale = useLocale();
  const { t, format } = locale;
  const job = useJob<PersonalFit>();
  const { state } = job;
  const fit = () => job.start((work) => engine.fit(record, settings, work));
  useEffect(() => {
    if (state.status === "done") onFitted(state.value.models);
  }, [state]);
  // What was fitted to other models, or is being, no longer applies.
  useEffect(job.reset, [loaded]);
  const undo = () => {
    job.reset();
    onFitted([]);
  };
  const line = ({ task, verdict, gain, judged_from }: TaskFit) => (
    <li key={task}>
      <b>{taskName(task, locale)}:</b> {t(`history-fit-${verdict}`)}{" "}
      {gain && judged_from && (
        <span class="small muted">
          {t("history-fit-gain", {
            date: format.date(judged_from.wall),
            ...gainVariables(gain, format),
          })}
        </span>
      )}
    </li>
  );
  return (
    <div id="fit" class="card stack no-print">
      <h3>{t("history-fit")}</h3>
      <p class="muted">{t("history-fit-intro")}</p>
      <div class="row">
        <button type="button" class="button" onClick={fit}>
          {t(inUse ? "history-fit-again" : "history-fit")}
        </button>
        {inUse && (
          <button type="button" class="button quiet" onClick={undo}>
            {t("history-fit-undo")}
          </button>
        )}
      </div>
      <JobStatus job={job} label={t("history-fitting")} />
      <div role="status" class="stack tight live">
        {state.status === "done" && (
          <ul class="stack tight">{inPageOrder(state.value.tasks).map(line)}</ul>
        )}
        {inUse && !isOutdated && <p>{t("history-fit-in-use")}</p>}
        {inUse && isOutdated && <Notice>{t("forecasts-fit-outdated")}</Notice>}
      </div>
    </div>
  );
}
