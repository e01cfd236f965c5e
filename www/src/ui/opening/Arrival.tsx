import { useRef } from "preact/hooks";
import { sameBytes } from "../../same-bytes.ts";
import { Notice } from "../common/Notice.tsx";
import { useLocale } from "../locale/index.ts";
import type { Session } from "../shell/session.ts";

/** Whether the last change to what is stored was made by the files on show. */
export const isLastChange = ({ person, lastChange }: Session): boolean =>
  person?.origin?.earlier !== undefined &&
  person.remembered &&
  person.origin.step.id === lastChange?.id;

/** What the last files did to the readings on show, and the way back. */
export function Arrival({ session }: { session: Session }) {
  const { t } = useLocale();
  const { person, lastChange } = session;
  const wasSaved = useRef(false);
  wasSaved.current ||= isLastChange(session);
  if (!person?.origin) return null;
  const { earlier, earlierModels, files, given } = person.origin;
  const isRestore = Boolean(given?.backups.length);
  const notice = (text: string, label?: string | false, onClick?: () => void) => (
    <div class="no-print">
      <Notice>
        <div class="row spread">
          <p>{text}</p>
          {label && (
            <button type="button" class="button" onClick={onClick}>
              {label}
            </button>
          )}
        </div>
      </Notice>
    </div>
  );

  if (!earlier) {
    if (!isRestore || person.remembered) return null;
    const keep = !session.stored && t("opening-keep-restored");
    return notice(t("opening-restored"), keep, () => session.remember("together"));
  }
  const count = files.length;
  const added = isRestore ? t("opening-merged-backup") : t("opening-merged", { count });
  if (lastChange && isLastChange(session)) {
    return notice(`${added} ${t("opening-undo-later")}`, t("opening-undo"), () =>
      session.undo(lastChange),
    );
  }
  // Going back would lose what was typed since.
  if (person.edits) return null;
  const changedNothingElse = person.remembered ? !wasSaved.current : !isRestore;
  if (changedNothingElse && sameBytes(earlier.record.bytes, person.record.bytes)) {
    return notice(t("opening-nothing-new", { count }));
  }
  if (person.remembered) return null;
  return notice(added, t("opening-undo"), () =>
    session.goBack({ ...earlier, remembered: false }, earlierModels),
  );
}
