import type { ComponentChildren } from "preact";
import { useEffect, useState } from "preact/hooks";
import { type Remembered, recall } from "../../storage/remembered.ts";
import { hearFromOtherTabs } from "../../storage/tabs.ts";
import { Question } from "../common/Question.tsx";
import { useAsync } from "../common/useAsync.ts";
import { Working } from "../common/Working.tsx";
import { useLocale } from "../locale/index.ts";
import { storedSettings } from "../shell/settings.ts";
import { saveBackup } from "./saveBackup.ts";

interface Props {
  title: string;
  intro: string;
  /** What goes besides the remembered readings and their fit. */
  more?: (stored: Remembered | undefined) => (string | false)[];
  confirm: string;
  onConfirm: () => void;
  onCancel: () => void;
  /** What else to know before answering. */
  children: ComponentChildren;
}

/** Asks before remembered data goes: it says what is stored at this moment, and offers a backup. */
export function Loss({ title, intro, more, confirm, onConfirm, onCancel, children }: Props) {
  const { t, format } = useLocale();
  const [changes, setChanges] = useState(0);
  useEffect(() => hearFromOtherTabs("changed", () => setChanges((count) => count + 1)), []);
  const { value: stored, error, pending } = useAsync(recall, [changes]);
  if (pending && changes === 0) return <Working />;

  const { notes = 0, pressure_marks: marks = 0 } = stored?.record ?? {};
  const lines = [
    stored &&
      t("data-loss-readings", {
        count: stored.record.readings,
        dates: format.dateRange(stored.record.first.wall, stored.record.last.wall),
      }),
    notes > 0 && t("data-loss-notes", { count: notes }),
    marks > 0 && t("data-loss-marks", { count: marks }),
    error !== undefined && t("data-loss-unreadable"),
    Boolean(stored?.fitted.length) && t("data-loss-fit"),
    ...(more?.(stored) ?? []),
  ].filter((line) => typeof line === "string");
  return (
    <Question title={title} onCancel={onCancel}>
      <p>{lines.length > 0 ? intro : t("data-loss-nothing")}</p>
      {lines.length > 0 && (
        <ul>
          {lines.map((line) => (
            <li key={line}>{line}</li>
          ))}
        </ul>
      )}
      {children}
      <div class="stack tight">
        {stored && (
          <button
            type="button"
            class="button primary"
            onClick={() => saveBackup(stored, storedSettings())}
          >
            {t("data-loss-backup")}
          </button>
        )}
        {/* The second tap of a double tap can land here, once the question has scrolled into view. */}
        <button
          type="button"
          class="button danger"
          onClick={({ detail }) => detail < 2 && onConfirm()}
        >
          {confirm}
        </button>
      </div>
    </Question>
  );
}
