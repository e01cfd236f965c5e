import type { ErrorKind, ImportOptions, LowcastError } from "lowcast";
import type { FunctionComponent } from "preact";
import { useState } from "preact/hooks";
import { useLocale } from "../locale/index.ts";
import { deviceZone } from "../locale/wall.ts";

interface Props {
  onAnswer: (options: ImportOptions) => void;
}

type Asked = Props & { error: LowcastError };

/** Buttons with none chosen beforehand, since a wrong guess would misread the whole file. */
function OneOf({ answers, onAnswer }: Props & { answers: [string, ImportOptions][] }) {
  return (
    <div class="stack tight">
      {answers.map(([label, options]) => (
        <button key={label} type="button" class="button" onClick={() => onAnswer(options)}>
          {label}
        </button>
      ))}
    </div>
  );
}

/** The buttons read the very date that the question quotes, which follows the file's name. */
function DateOrder({ error, onAnswer }: Asked) {
  const { t, format } = useLocale();
  const quoted = [...error.message.matchAll(/\b(0[1-9]|1[0-2])\/(0[1-9]|1[0-2])\b/g)].at(-1);
  const [written = "03/04", first = "03", second = "04"] = quoted ?? [];
  const as = (day: string, month: string) => ({
    written,
    date: format.dayOfMonth(`2024-${month}-${day}`),
  });
  const answers: [string, ImportOptions][] = [
    [t("opening-day-first", as(first, second)), { date_order: "day_first" }],
    [t("opening-month-first", as(second, first)), { date_order: "month_first" }],
  ];
  return <OneOf {...{ answers, onAnswer }} />;
}

function Unit({ onAnswer }: Props) {
  const { t } = useLocale();
  const answers: [string, ImportOptions][] = [
    [t("opening-mg-dl"), { unit: "mg/dL" }],
    [t("opening-mmol-l"), { unit: "mmol/L" }],
  ];
  return <OneOf {...{ answers, onAnswer }} />;
}

export function Zone({ onAnswer, chosen }: Props & { chosen?: string | undefined }) {
  const { t } = useLocale();
  const [here] = useState(deviceZone);
  const [zone, setZone] = useState(chosen ?? here);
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
export const ANSWERS: Partial<Record<ErrorKind, FunctionComponent<Asked>>> = {
  date_order_needed: DateOrder,
  unit_needed: Unit,
  time_zone_needed: Zone,
};
