import { useState } from "preact/hooks";
import { Failure } from "../ui/common/Failure.tsx";
import { useLocale } from "../ui/locale/index.ts";
import { sideLane } from "./lane.ts";

export function OwnModel({ add }: { add: (file: Uint8Array) => void }) {
  const { t } = useLocale();
  const [error, setError] = useState<unknown>();
  const load = async (file: File) => {
    const bytes = new Uint8Array(await file.arrayBuffer());
    await sideLane.run("card", [bytes]).finally(() => sideLane.release());
    add(bytes);
  };
  return (
    <div class="stack tight">
      <label class="field">
        {t("live-own-model-hint")}
        <input
          type="file"
          accept=".safetensors"
          onChange={({ currentTarget }) => {
            const [file] = currentTarget.files ?? [];
            if (file) load(file).catch(setError);
          }}
        />
      </label>
      {error !== undefined && <Failure error={error} />}
    </div>
  );
}
