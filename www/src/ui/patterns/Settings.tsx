import type { Blocking, PatternFeature, PatternOptions, PatternText } from "lowcast";
import { Disclosure } from "../common/Disclosure.tsx";
import { Select } from "../common/Select.tsx";
import { useLocale } from "../locale/index.ts";

const DEPTHS = [1, 2, 3, 4, 5, 6, 7, 8, 9, 10];
const SHARES = [0.01, 0.02, 0.03, 0.05, 0.1, 0.15, 0.2, 0.3, 0.4, 0.5];
const IMPURITIES = [0, 0.1, 0.2, 0.3, 0.4, 0.45, 0.5];

interface Props {
  features: PatternText["features"];
  options: PatternOptions;
  onChange: (options: PatternOptions) => void;
}

export function Settings(props: Props) {
  const { t } = useLocale();
  return <Disclosure title={t("patterns-settings")}>{() => <Form {...props} />}</Disclosure>;
}

function Form({ features, options, onChange }: Props) {
  const { t, format } = useLocale();
  const { method = "past_only", max_depth = 5, min_share = 0.1, max_impurity = 0.3 } = options;
  const { blocking, ...unblocked } = options;
  const { without = [] } = options;
  const change = (changes: PatternOptions) => onChange({ ...options, ...changes });
  const toggle = (feature: PatternFeature, on: boolean) =>
    change({ without: on ? without.filter((off) => off !== feature) : [...without, feature] });

  return (
    <div class="stack">
      <div class="patterns-fields">
        <Select
          label={t("patterns-method")}
          value={method}
          stacked
          options={[
            { value: "past_only", label: t("patterns-method-past") },
            { value: "paper", label: t("patterns-method-paper") },
          ]}
          onChange={(method) => change({ method })}
        />
        <Select<Blocking | "auto">
          label={t("patterns-blocking")}
          value={blocking ?? "auto"}
          stacked
          options={[
            { value: "auto", label: t("patterns-blocking-auto") },
            { value: "meals", label: t("patterns-blocking-meals") },
            { value: "time_of_day", label: t("patterns-blocking-time") },
          ]}
          onChange={(blocking) =>
            blocking === "auto" ? onChange(unblocked) : change({ blocking })
          }
        />
        <Select
          label={t("patterns-depth")}
          value={max_depth}
          stacked
          options={DEPTHS.map((depth) => ({ value: depth, label: format.number(depth) }))}
          onChange={(max_depth) => change({ max_depth })}
        />
        <Select
          label={t("patterns-share")}
          value={min_share}
          stacked
          options={SHARES.map((share) => ({ value: share, label: format.percent(100 * share) }))}
          onChange={(min_share) => change({ min_share })}
        />
        <Select
          label={t("patterns-impurity")}
          value={max_impurity}
          stacked
          options={IMPURITIES.map((impurity) => ({
            value: impurity,
            label: format.number(impurity, 2),
          }))}
          onChange={(max_impurity) => change({ max_impurity })}
        />
      </div>
      <fieldset class="patterns-features" hidden={features.length === 0}>
        <legend>{t("patterns-features")}</legend>
        {features.map(({ feature, name }) => (
          <label key={feature}>
            <input
              type="checkbox"
              checked={!without.includes(feature)}
              onChange={(event) => toggle(feature, event.currentTarget.checked)}
            />
            {name}
          </label>
        ))}
      </fieldset>
      <p class="muted small">{t("patterns-settings-caution")}</p>
      <div>
        <button type="button" class="button" onClick={() => onChange({})}>
          {t("patterns-reset")}
        </button>
      </div>
    </div>
  );
}
