import { eraseEverything } from "../../storage/erasure.ts";
import { Notice } from "../common/Notice.tsx";
import { useLocale } from "../locale/index.ts";

export function EraseButton() {
  const { t } = useLocale();
  // What is stored is looked at again afterwards, which is how a failure comes to be told.
  const erase = () => eraseEverything().catch(() => {});
  return (
    <button type="button" class="button danger" onClick={erase}>
      {t("data-erase")}
    </button>
  );
}

export function ErasureStatus({ failed }: { failed: boolean }) {
  const { t } = useLocale();
  return (
    <Notice tone={failed ? "warning" : "info"}>
      {t(failed ? "data-not-erased" : "shell-erased")}
    </Notice>
  );
}
