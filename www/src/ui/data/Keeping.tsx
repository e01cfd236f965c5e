import { Failure } from "../common/Failure.tsx";
import { useLocale } from "../locale/index.ts";
import type { Person, Session } from "../shell/session.ts";
import { EraseButton } from "./EraseButton.tsx";

/** Remembering the readings on this device, and erasing them. */
export function Keeping({ person, session }: { person: Person; session: Session }) {
  const { t } = useLocale();
  const { remembered, isSample } = person;
  const state = isSample ? "sample" : remembered ? "kept" : session.stored ? "other" : "not-kept";
  return (
    <div class="card stack">
      <h3>{t("data-keeping")}</h3>
      <p role="status">{t(`data-${state}`)}</p>
      {session.storageError !== undefined && <Failure error={session.storageError} />}
      <div class="row">
        {!isSample && !remembered && (
          <button
            type="button"
            class="button primary"
            onClick={() => session.show({ ...person, remembered: true })}
          >
            {t(session.stored ? "data-remember-instead" : "data-remember")}
          </button>
        )}
        <EraseButton onErase={session.erase} />
      </div>
      <p class="small muted">{t("data-erase-hint")}</p>
    </div>
  );
}
