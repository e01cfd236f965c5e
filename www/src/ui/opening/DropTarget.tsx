import { useEffect, useState } from "preact/hooks";
import { useLocale } from "../locale/index.ts";

/** Makes the whole window take files: a near miss would otherwise leave the page for the file. */
export function DropTarget({ onFiles }: { onFiles: (files: File[]) => void }) {
  const { t } = useLocale();
  const [over, setOver] = useState(false);
  useEffect(() => {
    const listening = new AbortController();
    const on = (name: "dragover" | "dragleave" | "drop", act: (event: DragEvent) => void) => {
      const listener = (event: DragEvent) => {
        if (!event.dataTransfer?.types.includes("Files")) return;
        event.preventDefault();
        act(event);
      };
      addEventListener(name, listener, { signal: listening.signal });
    };
    on("dragover", () => setOver(true));
    on("dragleave", (event) => event.relatedTarget || setOver(false));
    on("drop", (event) => {
      setOver(false);
      onFiles([...(event.dataTransfer?.files ?? [])]);
    });
    return () => listening.abort();
  }, [onFiles]);
  return over ? <div class="opening-drop">{t("opening-drop")}</div> : null;
}
