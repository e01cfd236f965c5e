import type { GlucoseRecord, PatternOptions, PatternText } from "lowcast";
import type { ComponentChildren } from "preact";
import { useRef, useState } from "preact/hooks";
import { engine } from "../../engine/index.ts";
import { Disclosure } from "../common/Disclosure.tsx";
import { Failure } from "../common/Failure.tsx";
import { Notice } from "../common/Notice.tsx";
import { useAsync } from "../common/useAsync.ts";
import { Working } from "../common/Working.tsx";
import { useLocale } from "../locale/index.ts";
import { Days } from "./Days.tsx";
import { Findings } from "./Findings.tsx";
import { Recurrences } from "./Recurrences.tsx";
import { SaveReport } from "./SaveReport.tsx";
import { Settings } from "./Settings.tsx";
import { Trees } from "./Trees.tsx";
import "./patterns.css";

interface Props {
  record: GlucoseRecord;
  onMarkDays: (days: string[]) => void;
  /** What follows the recurring patterns, and does not depend on the search. */
  children: ComponentChildren;
}

export function Patterns({ record, onMarkDays, children }: Props) {
  const { t, language, unit } = useLocale();
  const [options, setOptions] = useState<PatternOptions>({});
  const { value, ...search } = useAsync(
    (signal) => engine.patternText(record, options, { language, unit }, { signal }),
    [record, options, language, unit],
  );
  const text = value?.text;
  // The settings outlive a search that failed, so that the one at fault can be put back.
  const features = useRef<PatternText["features"]>([]);
  features.current = text?.features ?? features.current;

  return (
    <div class="patterns stack" aria-busy={search.pending}>
      {search.pending && !text && <Working label={t("patterns-working")} />}
      {search.error !== undefined && <Failure error={search.error} />}
      {value && (
        <Recurrences recurring={value.recurring} words={value.text} onMarkDays={onMarkDays} />
      )}
      {(value || !search.pending) && children}
      {value && (
        <>
          {value.text.warnings.map((warning) => (
            <Notice key={warning} tone="warning">
              {warning}
            </Notice>
          ))}
          <Findings text={value.text} onMarkDays={onMarkDays} />
        </>
      )}
      {(features.current.length > 0 || search.error !== undefined) && (
        <div class="card no-print">
          {text && (
            <>
              <Disclosure title={t("patterns-help")}>{() => <Help text={text} />}</Disclosure>
              <Disclosure title={t("patterns-trees")}>{() => <Trees text={text} />}</Disclosure>
              <Disclosure title={t("patterns-days")}>
                {() => <Days record={record} options={options} dates={text.dates} />}
              </Disclosure>
            </>
          )}
          <Settings features={features.current} options={options} onChange={setOptions} />
        </div>
      )}
      {text && <SaveReport record={record} options={options} lastDate={text.dates.at(-1) ?? ""} />}
    </div>
  );
}

function Help({ text }: { text: PatternText }) {
  const { t } = useLocale();
  return (
    <dl class="patterns-help">
      <div>
        <dt>{t("patterns-method")}</dt>
        <dd>{text.method}</dd>
      </div>
      {text.help.map(({ question, answer }) => (
        <div key={question}>
          <dt>{question}</dt>
          <dd>{answer}</dd>
        </div>
      ))}
    </dl>
  );
}
