import type { Edit } from "../../engine/index.ts";
import { useLocale } from "../locale/index.ts";

/** The way to change the notes and marks of the readings on show. */
export interface Editing {
  apply: (edit: Edit) => Promise<void>;
  /** Whether something was changed that closing the page would lose. */
  isUnsaved: boolean;
}

export function Unsaved({ editing }: { editing: Editing }) {
  const { t } = useLocale();
  return (
    <p class="live small no-print" role="status">
      {editing.isUnsaved && (
        <>
          {t("notes-unsaved")} <a href="#data">{t("notes-unsaved-link")}</a>
        </>
      )}
    </p>
  );
}
