import { useState } from "preact/hooks";
import { openSummary } from "../storage/hand-over.ts";
import { Disclosure } from "../ui/common/Disclosure.tsx";
import { Failure } from "../ui/common/Failure.tsx";
import { Notice } from "../ui/common/Notice.tsx";
import { EraseButton } from "../ui/data/Erasure.tsx";
import { useLocale } from "../ui/locale/index.ts";
import { Limits, type LimitsProps } from "./Limits.tsx";
import { sideLane } from "./lane.ts";
import { disconnect, type Visit } from "./visit.ts";

/** Two hours is a new sensor's warm-up. */
const PAUSE_MINUTES = [30, 120, 480];

interface Props extends LimitsProps {
  visit: Visit;
  test: () => void;
  addModel: (file: Uint8Array) => void;
}

export function Controls(props: Props) {
  const { t, format, unit } = useLocale();
  const { visit, watch, choices, choose, hasReadings, test } = props;
  const [wasBlocked, setBlocked] = useState(false);
  const summarize = () => setBlocked(!openSummary(watch.longRecord(), unit));
  const pause = (minutes: number) => {
    watch.pause(minutes);
    scrollTo({ top: 0 });
  };
  return (
    <div class="columns">
      <section class="card stack">
        <h2>{t("live-alerts")}</h2>
        <p>
          {t("live-promise")} {t("live-guide")}
        </p>
        <div class="stack tight">
          <button type="button" class="button" onClick={test}>
            {t("live-test")}
          </button>
          <p class="small muted">{t("live-volume")}</p>
        </div>
        <div class="stack tight">
          <p>{t("live-pause")}</p>
          <div class="row">
            {PAUSE_MINUTES.map((minutes) => (
              <button key={minutes} type="button" class="button" onClick={() => pause(minutes)}>
                {t("live-pause-for", { duration: format.duration(minutes) })}
              </button>
            ))}
          </div>
          <p class="small muted">{t("alerts-paused-body")}</p>
        </div>
        <label class="row live-check">
          <input
            type="checkbox"
            checked={choices.dims}
            onChange={() => choose({ dims: !choices.dims })}
          />
          {t("live-dim")}
        </label>
      </section>
      <Limits {...props} />
      <section class="card stack">
        <h2>{t("live-your-data")}</h2>
        {visit.kind === "site" && (
          <p>
            {t(visit.remembered ? "live-kept" : "live-not-kept", { site: visit.connection.shown })}
          </p>
        )}
        <button type="button" class="button" disabled={!hasReadings} onClick={summarize}>
          {t("live-summary")}
        </button>
        <p class="small muted">{t("live-summary-hint")}</p>
        {wasBlocked && <Notice tone="warning">{t("live-summary-blocked")}</Notice>}
        <div class="row">
          {visit.kind === "site" && (
            <button type="button" class="button" onClick={disconnect}>
              {t("live-disconnect")}
            </button>
          )}
          <EraseButton />
        </div>
        <Disclosure title={t("live-own-model")}>
          {() => <OwnModel add={props.addModel} />}
        </Disclosure>
      </section>
    </div>
  );
}

function OwnModel({ add }: { add: (file: Uint8Array) => void }) {
  const { t } = useLocale();
  const [error, setError] = useState<unknown>();
  const load = async (file: File) => {
    const bytes = new Uint8Array(await file.arrayBuffer());
    await sideLane.run("card", [bytes]).finally(() => sideLane.release());
    add(bytes);
  };
  return (
    <div class="stack tight">
      <label class="field">
        {t("live-own-model-hint")}
        <input
          type="file"
          accept=".safetensors"
          onChange={({ currentTarget }) => {
            const [file] = currentTarget.files ?? [];
            if (file) load(file).catch(setError);
          }}
        />
      </label>
      {error !== undefined && <Failure error={error} />}
    </div>
  );
}
