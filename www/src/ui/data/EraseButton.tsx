import { useLocale } from "../locale/index.ts";

export function EraseButton({ onErase }: { onErase: () => void }) {
  const { t } = useLocale();
  return (
    <button type="button" class="button danger" onClick={onErase}>
      {t("data-erase")}
    </button>
  );
}
