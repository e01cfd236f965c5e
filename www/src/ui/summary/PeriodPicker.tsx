import type { Period, Summary } from "lowcast";
import { Choice } from "../common/Choice.tsx";
import { useLocale } from "../locale/index.ts";

export const USUAL_PERIOD: Period = { kind: "latest", days: 14 };
const LENGTHS = [7, 14, 30, 90];

interface Props {
  period: Period;
  /** The one shown last, whose dates the date fields start from. */
  summary: Summary;
  onChange: (period: Period) => void;
}

export function PeriodPicker({ period, summary: { current, record }, onChange }: Props) {
  const { t } = useLocale();
  const pick = (value: number | string) => {
    if (typeof value === "number") onChange({ kind: "latest", days: value });
    else if (value === "whole") onChange({ kind: "whole" });
    else onChange({ kind: "dates", first: current.first_date, last: current.last_date });
  };
  return (
    <div class="summary-picker row">
      <Choice<number | string>
        label={t("summary-pick")}
        value={"days" in period ? period.days : period.kind}
        options={[
          ...LENGTHS.map((days) => ({ value: days, label: t("summary-pick-days", { days }) })),
          { value: "whole", label: t("summary-pick-whole") },
          { value: "dates", label: t("summary-pick-dates") },
        ]}
        onChange={pick}
      />
      {period.kind === "dates" &&
        (["first", "last"] as const).map((end) => (
          <label key={end} class="field">
            {end === "first" ? t("summary-from") : t("summary-to")}
            <input
              type="date"
              defaultValue={period[end]}
              min={record.first_date}
              max={record.last_date}
              onChange={({ currentTarget: { value } }) => {
                // The field also reports years that are half typed, or too long.
                if (/^[1-9]\d{3}-/.test(value)) onChange({ ...period, [end]: value });
              }}
            />
          </label>
        ))}
    </div>
  );
}
