import { Notice } from "../common/Notice.tsx";
import { useLocale } from "../locale/index.ts";
import type { Person, Session } from "../shell/session.ts";
import { EraseButton } from "./Erasure.tsx";

/** Remembering the readings on this device, and erasing them. */
export function Keeping({ person, session }: { person: Person; session: Session }) {
  const { t } = useLocale();
  const { remembered, isSample } = person;
  const { stored, persistent, remember } = session;
  const state = isSample ? "sample" : remembered ? "kept" : stored ? "other" : "not-kept";
  return (
    <div class="card stack">
      <h3>{t("data-keeping")}</h3>
      <div role="status" class="stack tight">
        <p>{t(`data-${state}`)}</p>
        {remembered && persistent && <p>{t("data-persistent")}</p>}
        {remembered && !persistent && <Notice tone="warning">{t("data-evictable")}</Notice>}
      </div>
      <div class="row">
        {!isSample && !remembered && (
          <button type="button" class="button primary" onClick={() => remember("together")}>
            {t(stored ? "data-remember-too" : "data-remember")}
          </button>
        )}
        {state === "other" && (
          <button type="button" class="button" onClick={() => remember("instead")}>
            {t("data-remember-instead")}
          </button>
        )}
        <EraseButton />
      </div>
      <p class="small muted">{t("data-erase-hint")}</p>
    </div>
  );
}
