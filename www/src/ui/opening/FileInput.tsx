import "./opening.css";
import { useLocale } from "../locale/index.ts";
import { DropTarget } from "./DropTarget.tsx";
import type { Opening } from "./useOpening.ts";

/** The one file input, which every button for opening a file works. Formats are told by content. */
export function FileInput({ opening }: { opening: Opening }) {
  const { t } = useLocale();
  return (
    <>
      <input
        ref={opening.input}
        type="file"
        multiple
        class="visually-hidden"
        tabIndex={-1}
        aria-label={t("welcome-pick")}
        onCancel={() => opening.open([])}
        onChange={({ currentTarget }) => {
          opening.open([...(currentTarget.files ?? [])]);
          // Otherwise picking the same file again would do nothing.
          currentTarget.value = "";
        }}
      />
      <DropTarget onFiles={opening.open} />
    </>
  );
}
