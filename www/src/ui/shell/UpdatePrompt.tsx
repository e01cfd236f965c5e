import { useEffect, useState } from "preact/hooks";
import { keepOffline } from "../../engine/index.ts";
import { Notice } from "../common/Notice.tsx";
import { useLocale } from "../locale/index.ts";

/** Updating reloads the page, so it waits for the person. */
export function UpdatePrompt({ closesFile }: { closesFile: boolean }) {
  const { t } = useLocale();
  const [ready, setReady] = useState<{ update: () => void }>();
  useEffect(() => void keepOffline((update) => setReady({ update })), []);
  return (
    <div role="status" class="live no-print">
      {ready && (
        <Notice>
          <div class="row spread">
            <p>{t(closesFile ? "shell-update-closes-file" : "shell-update")}</p>
            <button type="button" class="button" onClick={ready.update}>
              {t("shell-update-now")}
            </button>
          </div>
        </Notice>
      )}
    </div>
  );
}
