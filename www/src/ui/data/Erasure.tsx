import { withFiles } from "../../same-bytes.ts";
import { eraseEverything } from "../../storage/erasure.ts";
import { keyNames } from "../../storage/keys.ts";
import type { Remembered } from "../../storage/remembered.ts";
import { Notice } from "../common/Notice.tsx";
import { useAsking } from "../common/useAsking.ts";
import { useLocale } from "../locale/index.ts";
import { Loss } from "./Loss.tsx";

/** Erases everything, once it has said what that is and the person has agreed. */
export function EraseButton() {
  const { t } = useLocale();
  const { button, isAsking, ask, cancel } = useAsking();
  if (!isAsking) {
    return (
      <button ref={button} type="button" class="button danger" onClick={ask}>
        {t("data-erase")}
      </button>
    );
  }
  const more = (stored: Remembered | undefined) => {
    const count = withFiles([], stored?.models ?? []).length;
    const areConnections = keyNames().map((name) => name === "live.connection");
    return [
      count > 0 && t("data-loss-models", { count }),
      areConnections.includes(false) && t("data-loss-settings"),
      areConnections.includes(true) && t("data-loss-live"),
    ];
  };
  return (
    <Loss
      title={t("data-erase-ask")}
      intro={t("data-erase-intro")}
      more={more}
      confirm={t("data-erase-confirm")}
      // What is stored is looked at again afterwards, which is how a failure comes to be told.
      onConfirm={() => eraseEverything().catch(() => {})}
      onCancel={cancel}
    >
      <p>{t("data-erase-hint")}</p>
    </Loss>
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
