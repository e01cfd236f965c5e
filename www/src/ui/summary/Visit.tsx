import "../../../../src/report/sheet/sheet.css";
import type { Change, GlucoseRecord, Period, TargetSet } from "lowcast";
import { useEffect, useState } from "preact/hooks";
import { engine } from "../../engine/index.ts";
import { Failure } from "../common/Failure.tsx";
import { useAsync } from "../common/useAsync.ts";
import { useLocale } from "../locale/index.ts";
import { useVisitDetails } from "./useVisitDetails.ts";

/** As the engine allows, so that the sheet keeps to two pages. */
const [LONGEST_NAME, LONGEST_QUESTIONS] = [80, 800];
const TYPING_PAUSE_MS = 250;

interface Props {
  record: GlucoseRecord;
  period: Period;
  targets: TargetSet;
  change: Change | undefined;
}

/** The button that prints the visit sheet, what the person adds to it, and the sheet itself. */
export function Visit({ record, period, targets, change }: Props) {
  const { t, language, unit } = useLocale();
  const [{ name, questions, isKept }, changeDetails] = useVisitDetails();
  const [notes, setNotes] = useState(false);
  // Kept ready, since the browser's own Print does not wait.
  const { value, error, pending } = useAsync(
    async (signal) => {
      await new Promise((resume) => setTimeout(resume, TYPING_PAUSE_MS));
      signal.throwIfAborted();
      const overview = { period, targets, language, unit };
      return engine.visitSheet(record, { overview, change, notes, name, questions });
    },
    [record, period, targets, language, unit, change, notes, name, questions],
  );
  const [isAsked, setAsked] = useState(false);
  useEffect(() => {
    if (!isAsked || pending || !value) return;
    setAsked(false);
    print();
  }, [isAsked, pending, value]);

  return (
    <div class="summary-visit" aria-busy={pending}>
      <div class="card stack tight no-print">
        <div class="row spread">
          <button type="button" class="button" onClick={() => setAsked(true)}>
            {t("summary-print")}
          </button>
          <p class="row small">
            <a href="#compare">{t("change-title")}</a>
            <a href="#lows">{t("log-link")}</a>
          </p>
        </div>
        {record.notes && (
          <label class="row small">
            <input
              type="checkbox"
              checked={notes}
              onChange={({ currentTarget }) => setNotes(currentTarget.checked)}
            />
            {t("visit-notes")}
          </label>
        )}
        {isAsked && error !== undefined && <Failure error={error} />}
        <details class="small">
          <summary>{t("visit-details")}</summary>
          <div class="stack tight">
            <label class="field">
              {t("visit-name")}
              <input
                type="text"
                autocomplete="off"
                maxLength={LONGEST_NAME}
                value={name}
                onInput={({ currentTarget }) => changeDetails({ name: currentTarget.value })}
              />
            </label>
            <label class="field">
              {t("visit-questions")}
              <textarea
                rows={4}
                autocomplete="off"
                maxLength={LONGEST_QUESTIONS}
                value={questions}
                onInput={({ currentTarget }) => changeDetails({ questions: currentTarget.value })}
              />
            </label>
            <label class="row">
              <input
                type="checkbox"
                checked={isKept}
                onChange={({ currentTarget }) => changeDetails({ isKept: currentTarget.checked })}
              />
              {t("visit-keep")}
            </label>
            <p class="muted">{t("visit-holds")}</p>
          </div>
        </details>
      </div>
      {/* The engine has escaped the name, the questions and the notes. */}
      {value && <div class="print-only" dangerouslySetInnerHTML={{ __html: value.fragment }} />}
    </div>
  );
}
