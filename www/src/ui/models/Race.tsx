import type { GlucoseRecord } from "lowcast";
import { engine, REPLAY_DAYS, type Settings, type Timings } from "../../engine/index.ts";
import { JobStatus } from "../common/JobStatus.tsx";
import { useJob } from "../common/useJob.ts";
import { useLocale } from "../locale/index.ts";

/** Times a replay on both back ends. Left to choose, the page then replays on the faster. */
export function Race({ record, settings }: { record: GlucoseRecord; settings: Settings }) {
  const { t, format } = useLocale();
  const job = useJob<Timings>();
  const { state } = job;
  const start = () =>
    job.start((work) => engine.race(record, { ...settings, replay_days: REPLAY_DAYS }, work));
  const result = ({ cpuMs, webgpuMs }: Timings) => {
    const cpu = format.number(cpuMs);
    if (webgpuMs === undefined) return t("models-race-cpu-alone", { cpu });
    const faster = webgpuMs < cpuMs ? "webgpu" : "cpu";
    return t("models-race-result", { cpu, webgpu: format.number(webgpuMs), faster });
  };
  return (
    <>
      <p class="muted">{t("models-race-intro")}</p>
      <div>
        <button type="button" class="button" onClick={start}>
          {t("models-race")}
        </button>
      </div>
      <JobStatus job={job} label={t("models-racing")} />
      <p role="status" class="live">
        {state.status === "done" && result(state.value)}
      </p>
    </>
  );
}
