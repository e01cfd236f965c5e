import type { ErrorKind, ImportOptions } from "lowcast";
import type { FunctionComponent } from "preact";
import { useState } from "preact/hooks";
import { useLocale } from "../locale/index.ts";
import { deviceZone } from "../locale/wall.ts";

interface Props {
  onAnswer: (options: ImportOptions) => void;
}

/** Buttons with none chosen beforehand, since a wrong guess would misread the whole file. */
function oneOf(answers: Record<string, ImportOptions>): FunctionComponent<Props> {
  return function Buttons({ onAnswer }) {
    const { t } = useLocale();
    return (
      <div class="stack tight">
        {Object.entries(answers).map(([label, options]) => (
          <button key={label} type="button" class="button" onClick={() => onAnswer(options)}>
            {t(label)}
          </button>
        ))}
      </div>
    );
  };
}

export function Zone({ onAnswer }: Props) {
  const { t } = useLocale();
  const [here] = useState(deviceZone);
  const [zone, setZone] = useState(here);
  const zones = new Set([here, ...Intl.supportedValuesOf("timeZone")]);
  return (
    <div class="stack tight">
      <label class="field">
        {t("opening-zone")}
        <select value={zone} onChange={(event) => setZone(event.currentTarget.value)}>
          {[...zones].map((name) => (
            <option key={name} value={name}>
              {name.replaceAll("_", " ")}
            </option>
          ))}
        </select>
      </label>
      <button type="button" class="button primary" onClick={() => onAnswer({ time_zone: zone })}>
        {t("opening-use-zone")}
      </button>
    </div>
  );
}

/** The errors that are questions, and the controls that answer them. */
export const ANSWERS: Partial<Record<ErrorKind, FunctionComponent<Props>>> = {
  date_order_needed: oneOf({
    "opening-day-first": { date_order: "day_first" },
    "opening-month-first": { date_order: "month_first" },
  }),
  unit_needed: oneOf({
    "opening-mg-dl": { unit: "mg/dL" },
    "opening-mmol-l": { unit: "mmol/L" },
  }),
  time_zone_needed: Zone,
};
