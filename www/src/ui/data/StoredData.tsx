import { Notice } from "../common/Notice.tsx";
import { useLocale } from "../locale/index.ts";
import type { Session } from "../shell/session.ts";
import { EraseButton } from "./Erasure.tsx";

/** Tells of remembered readings that are not the ones on show. */
export function StoredData({ session }: { session: Session }) {
  const { t } = useLocale();
  return (
    <Notice>
      <div class="row">
        <p>{t("data-stored")}</p>
        <button type="button" class="button" onClick={session.reopen}>
          {t("data-open-stored")}
        </button>
        <EraseButton />
      </div>
    </Notice>
  );
}
