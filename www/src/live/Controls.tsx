import type { Alarms } from "lowcast";
import { useState } from "preact/hooks";
import { openSummary } from "../storage/hand-over.ts";
import { Disclosure } from "../ui/common/Disclosure.tsx";
import { Failure } from "../ui/common/Failure.tsx";
import { Notice } from "../ui/common/Notice.tsx";
import { useAsync } from "../ui/common/useAsync.ts";
import { Working } from "../ui/common/Working.tsx";
import { EraseButton } from "../ui/data/Erasure.tsx";
import { type Locale, useLocale } from "../ui/locale/index.ts";
import type { ChangeSetting, Settings } from "../ui/shell/settings.ts";
import { sideLane } from "./lane.ts";
import { disconnect, type Visit } from "./visit.ts";
import type { Watch } from "./watch.ts";

interface Props {
  visit: Visit;
  watch: Watch;
  settings: Settings;
  change: ChangeSetting;
  hasReadings: boolean;
  dims: boolean;
  setDims: (dims: boolean) => void;
  test: () => void;
  addModel: (file: Uint8Array) => void;
}

export function Controls(props: Props) {
  const { t, format, unit } = useLocale();
  const { visit, watch, settings, change, hasReadings, dims, setDims, test } = props;
  const [wasBlocked, setBlocked] = useState(false);
  const summarize = () => setBlocked(!openSummary(watch.longRecord(), unit));
  return (
    <div class="columns">
      <section class="card stack">
        <h2>{t("live-alerts")}</h2>
        <p>{t("live-promise")}</p>
        <button type="button" class="button" onClick={test}>
          {t("live-test")}
        </button>
        <p class="small muted">
          {t("live-threshold", { glucose: format.glucose(settings.threshold) })}
        </p>
        {hasReadings && (
          <Disclosure
            title={t("live-sensitivity", {
              name: t("alerts-sensitivity", { level: settings.sensitivity }),
            })}
          >
            {() => <Sensitivities {...{ watch, settings, change }} />}
          </Disclosure>
        )}
        <label class="row live-check">
          <input type="checkbox" checked={dims} onChange={() => setDims(!dims)} />
          {t("live-dim")}
        </label>
      </section>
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

function meaning({ episodes, false_alarms, days }: Alarms, { t, format }: Locale): string {
  const leads = episodes.flatMap((low) => low.lead_minutes ?? []);
  const [lows, warned] = [episodes.length, leads.length];
  const rate = format.number(false_alarms.length / days, 1);
  if (lows === 0) return t("alerts-meant-no-lows", { rate });
  if (warned === 0) return t("alerts-meant-none", { lows, rate });
  const minutes = Math.round(leads.reduce((sum, lead) => sum + lead) / warned);
  return t("alerts-meant", { warned, lows, minutes, rate });
}

function Sensitivities({ watch, settings, change }: Pick<Props, "watch" | "settings" | "change">) {
  const locale = useLocale();
  const { t } = locale;
  const { value, error } = useAsync(() => watch.alertRecord(), [watch, settings.threshold]);
  if (error) return <Failure error={error} />;
  if (!value) return <Working />;
  return (
    <div class="stack tight">
      <p class="small muted">
        {t("live-sensitivity-basis", { days: Math.round(value.levels[0]?.alarms.days ?? 0) })}
      </p>
      {value.levels.map(({ sensitivity: level, alarms }) => (
        <label key={level} class="row live-check">
          <input
            type="radio"
            name="sensitivity"
            checked={level === settings.sensitivity}
            onChange={() => change("sensitivity", level)}
          />
          <span>
            <b>{t("alerts-sensitivity", { level })}</b>
            <br />
            <span class="small">{meaning(alarms, locale)}</span>
          </span>
        </label>
      ))}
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
