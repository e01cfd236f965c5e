import type { TargetSet } from "lowcast";
import { engine, type Settings, type Work } from "../../engine/index.ts";
import { download } from "../common/download.ts";
import { JobStatus } from "../common/JobStatus.tsx";
import { useJob } from "../common/useJob.ts";
import { useLocale } from "../locale/index.ts";
import type { Person } from "../shell/session.ts";
import { forecastCsv } from "./csv.ts";

interface Props {
  person: Person;
  settings: Settings;
  targets: TargetSet;
}

export function Downloads({ person: { record, isSample }, settings, targets }: Props) {
  const { t } = useLocale();
  const job = useJob<BlobPart>();
  const name = `lowcast-${isSample ? "made-up-sample" : record.last.wall.slice(0, 10)}`;

  const wholeReplay = async (work: Work) => (await engine.replay(record, settings, work)).result;
  const csv = async (work: Work) =>
    forecastCsv(await engine.trace(record, work), await wholeReplay(work));
  const json = async (work: Work) => {
    const { track_records, nights } = (await wholeReplay(work)).review;
    const { forecasts, curve } = (await engine.outlook(record, settings, work)).result;
    const summary = await engine.summary(record, { kind: "whole" }, targets, work);
    const results = { made_up: isSample, forecasts, curve, summary, track_records, nights };
    return JSON.stringify(results, (_, value) => value ?? null, 2);
  };
  const button = (kind: string, type: string, make: (work: Work) => Promise<BlobPart>) => (
    <div class="stack tight">
      <div>
        <button
          type="button"
          class="button"
          onClick={() => job.start(make, (content) => download(`${name}.${kind}`, type, content))}
        >
          {t(`data-${kind}`)}
        </button>
      </div>
      <p class="small muted">{t(`data-${kind}-hint`)}</p>
    </div>
  );
  return (
    <div class="card stack">
      <h3>{t("data-downloads")}</h3>
      {button("csv", "text/csv", csv)}
      {button("json", "application/json", json)}
      <JobStatus job={job} label={t("data-preparing")} />
    </div>
  );
}
