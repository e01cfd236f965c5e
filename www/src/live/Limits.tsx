import { LIMITS } from "../ui/chart/glucose.ts";
import { Disclosure } from "../ui/common/Disclosure.tsx";
import { Failure } from "../ui/common/Failure.tsx";
import { Select } from "../ui/common/Select.tsx";
import { useAsync } from "../ui/common/useAsync.ts";
import { Working } from "../ui/common/Working.tsx";
import { ThresholdPicker } from "../ui/forecasts/Pickers.tsx";
import { useLocale } from "../ui/locale/index.ts";
import { sayAll } from "../ui/locale/say.ts";
import { THRESHOLD } from "../ui/shell/settings.ts";
import { HIGH_MINUTES, HIGHS_MG_DL, MOST_THRESHOLD_MG_DL } from "./choices.ts";
import type { Person } from "./usePeople.ts";
import { named } from "./wording.ts";

/** What sounds. */
export function Limits({ person }: { person: Person }) {
  const { t, format } = useLocale();
  const { choices, choose, watched } = person;
  const highs = HIGHS_MG_DL.map((value) => ({ value, label: format.glucose(value) }));
  const name = t("alerts-sensitivity", { level: choices.sensitivity });
  return (
    <section class="card stack">
      <h2>{named(person.name, t("live-limits"), t)}</h2>
      <p>{t("live-what-sounds")}</p>
      <ThresholdPicker
        value={choices.threshold}
        most={MOST_THRESHOLD_MG_DL}
        onChange={(threshold) => choose({ threshold })}
      />
      <label class="row live-check">
        <input
          type="checkbox"
          checked={choices.everyLow}
          onChange={() => choose({ everyLow: !choices.everyLow })}
        />
        {t("live-every-low")}
      </label>
      <Select
        label={t("live-high")}
        value={choices.high ?? 0}
        options={[{ value: 0, label: t("live-high-off") }, ...highs]}
        onChange={(high) => choose({ high: high || undefined })}
      />
      {choices.high !== undefined && (
        <Select
          label={t("live-high-minutes")}
          value={choices.highMinutes}
          options={HIGH_MINUTES.map((value) => ({ value, label: format.duration(value) }))}
          onChange={(highMinutes) => choose({ highMinutes })}
        />
      )}
      {watched?.standing?.status.reading && (
        <Disclosure title={t("live-sensitivity", { name })}>
          {() => <Sensitivities person={person} />}
        </Disclosure>
      )}
    </section>
  );
}

function Sensitivities({ person: { name, watch, choices, choose } }: { person: Person }) {
  const locale = useLocale();
  const { t, format } = locale;
  // A replay takes no threshold that the models have not learnt.
  const learnt = Math.min(choices.threshold, THRESHOLD.max);
  const { value, error } = useAsync(() => watch.levels(learnt), [watch, learnt]);
  if (error) return <Failure error={error} />;
  if (!value) return <Working />;
  const days = Math.max(1, Math.round(value[0]?.days ?? 0));
  const [urgent, glucose] = [format.glucose(LIMITS.veryLow), format.glucose(learnt)];
  return (
    <div class="stack tight">
      <p class="small muted">
        {name
          ? t("live-sensitivity-basis-of", { name, days })
          : t("live-sensitivity-basis", { days })}
      </p>
      {value.map(({ sensitivity: level, words }) => (
        <label key={level} class="row live-check">
          <input
            type="radio"
            name="sensitivity"
            checked={level === choices.sensitivity}
            onChange={() => choose({ sensitivity: level })}
          />
          <span>
            <b>{t("alerts-sensitivity", { level })}</b>
            <br />
            <span class="small">{sayAll(words, locale)}</span>
          </span>
        </label>
      ))}
      <p class="small muted">{t("live-sensitivity-scope", { urgent, glucose })}</p>
    </div>
  );
}
