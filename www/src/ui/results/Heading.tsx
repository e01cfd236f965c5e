import { useSpotlight } from "../common/useSpotlight.ts";
import { useLocale } from "../locale/index.ts";
import type { Opening } from "../opening/useOpening.ts";
import type { Person } from "../shell/session.ts";
import { hasUnsavedEdits } from "../shell/state.ts";
import { leaveViews } from "./views.ts";

/** Whose readings these are, and the ways to others. */
export function Heading({ person, opening }: { person: Person; opening: Opening }) {
  const { t, format } = useLocale();
  const title = useSpotlight<HTMLHeadingElement>();
  const { record, isSample, remembered } = person;
  const close = () => {
    if (hasUnsavedEdits(person) && !confirm(t("notes-unsaved-close"))) return;
    leaveViews();
    opening.close();
  };
  return (
    <div class={`results-heading ${isSample ? "" : "no-print"}`}>
      <h1 ref={title} tabIndex={-1}>
        {t(isSample ? "results-sample-title" : "results-title")}
      </h1>
      <p class="muted small">
        <span class="no-print">
          {t("results-span", {
            dates: format.dateRange(record.first.wall, record.last.wall),
            count: record.readings,
          })}
        </span>{" "}
        {remembered && <span class="badge">{t("results-remembered")}</span>}
        {isSample && <span class="results-sample">{t("results-sample")}</span>}
      </p>
      <div class="results-actions small">
        <button
          type="button"
          class="button quiet"
          onClick={() => opening.pick(isSample ? "replace" : "merge")}
        >
          {t(isSample ? "results-open-own" : "results-add")}
        </button>
        <button type="button" class="button quiet" onClick={close}>
          {t("results-close")}
        </button>
      </div>
    </div>
  );
}
