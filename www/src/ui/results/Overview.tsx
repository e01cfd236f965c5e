import { Notice } from "../common/Notice.tsx";
import { useSpotlight } from "../common/useSpotlight.ts";
import { useLocale } from "../locale/index.ts";
import { ImportNotes } from "../opening/ImportNotes.tsx";
import type { Opening } from "../opening/useOpening.ts";
import type { Person } from "../shell/session.ts";

/** Whose readings these are, and the ways to others. */
export function Overview({ person, opening }: { person: Person; opening: Opening }) {
  const { t, format } = useLocale();
  const title = useSpotlight<HTMLHeadingElement>();
  const { record, isSample, remembered, notes } = person;
  return (
    <div class="stack tight">
      <div class="row spread">
        <div>
          <h1 ref={title} tabIndex={-1} class="results-title">
            {t(isSample ? "results-sample-title" : "results-title")}
          </h1>
          <p class="row muted small">
            {t("results-span", {
              dates: format.dateRange(record.first.wall, record.last.wall),
              count: record.readings,
            })}
            {remembered && <span class="badge">{t("results-remembered")}</span>}
          </p>
        </div>
        <div class="row">
          <button
            type="button"
            class="button"
            onClick={() => opening.pick(isSample ? "replace" : "merge")}
          >
            {t(isSample ? "results-open-own" : "results-add")}
          </button>
          <button type="button" class="button" onClick={opening.close}>
            {t("results-close")}
          </button>
        </div>
      </div>
      {isSample && (
        <div class="print-always">
          <Notice>{t("results-sample")}</Notice>
        </div>
      )}
      {notes && <ImportNotes notes={notes} onAnswer={opening.answer} />}
    </div>
  );
}
