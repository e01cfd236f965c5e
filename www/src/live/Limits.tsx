import { LIMITS } from "../ui/chart/glucose.ts";
import { Disclosure } from "../ui/common/Disclosure.tsx";
import { Failure } from "../ui/common/Failure.tsx";
import { Select } from "../ui/common/Select.tsx";
import { useAsync } from "../ui/common/useAsync.ts";
import { Working } from "../ui/common/Working.tsx";
import { ThresholdPicker } from "../ui/forecasts/Pickers.tsx";
import { useLocale } from "../ui/locale/index.ts";
import { sayAll } from "../ui/locale/say.ts";
import { type ChangeSetting, type Settings, THRESHOLD } from "../ui/shell/settings.ts";
import {
  type Choices,
  type Choose,
  HIGH_MINUTES,
  HIGHS_MG_DL,
  MOST_THRESHOLD_MG_DL,
} from "./choices.ts";
import type { Watch } from "./watch.ts";

export interface LimitsProps {
  watch: Watch;
  settings: Settings;
  change: ChangeSetting;
  choices: Choices;
  choose: Choose;
  threshold: number;
  hasReadings: boolean;
}

/** What sounds. */
export function Limits(props: LimitsProps) {
  const { t, format } = useLocale();
  const { settings, choices, choose, threshold, hasReadings } = props;
  const highs = HIGHS_MG_DL.map((value) => ({ value, label: format.glucose(value) }));
  const name = t("alerts-sensitivity", { level: settings.sensitivity });
  return (
    <section class="card stack">
      <h2>{t("live-limits")}</h2>
      <p>{t("live-what-sounds")}</p>
      <ThresholdPicker
        value={threshold}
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
      {hasReadings && (
        <Disclosure title={t("live-sensitivity", { name })}>
          {() => <Sensitivities {...props} />}
        </Disclosure>
      )}
    </section>
  );
}

function Sensitivities({ watch, settings, change, threshold }: LimitsProps) {
  const locale = useLocale();
  const { t, format } = locale;
  // A replay takes no threshold that the models have not learnt.
  const learnt = Math.min(threshold, THRESHOLD.max);
  const { value, error } = useAsync(() => watch.levels(learnt), [watch, learnt]);
  if (error) return <Failure error={error} />;
  if (!value) return <Working />;
  const days = Math.max(1, Math.round(value[0]?.days ?? 0));
  const [urgent, glucose] = [format.glucose(LIMITS.veryLow), format.glucose(learnt)];
  return (
    <div class="stack tight">
      <p class="small muted">{t("live-sensitivity-basis", { days })}</p>
      {value.map(({ sensitivity: level, words }) => (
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
            <span class="small">{sayAll(words, locale)}</span>
          </span>
        </label>
      ))}
      <p class="small muted">{t("live-sensitivity-scope", { urgent, glucose })}</p>
    </div>
  );
}
