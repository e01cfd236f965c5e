import { useEffect, useState } from "preact/hooks";
import { type BackendChoice, type BackendStatus, engine } from "../../engine/index.ts";
import { Choice } from "../common/Choice.tsx";
import { useLocale } from "../locale/index.ts";

export function useBackend(): BackendStatus {
  const [status, setStatus] = useState(engine.backend);
  useEffect(() => {
    setStatus(engine.backend());
    return engine.watchBackend(setStatus);
  }, []);
  return status;
}

/** Says where the networks run and why, and lets the person choose. */
export function Backend() {
  const { t } = useLocale();
  const status = useBackend();
  const choices: BackendChoice[] = ["auto", "cpu", "webgpu"];
  return (
    <>
      <p role="status">{t(`models-on-${status.backend === "cpu" ? status.reason : "webgpu"}`)}</p>
      <div>
        <Choice
          label={t("models-backend")}
          value={status.choice}
          options={choices.map((value) => ({ value, label: t(`models-choice-${value}`) }))}
          onChange={engine.chooseBackend}
        />
      </div>
    </>
  );
}
