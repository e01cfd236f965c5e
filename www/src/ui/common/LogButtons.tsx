import { useLocale } from "../locale/index.ts";

interface Props {
  shown: number;
  total: number;
  onShown: (count: number) => void;
  onSave: () => void;
}

/** What stands under a `.log`: more of its entries, and all of them as a file. */
export function LogButtons({ shown, total, onShown, onSave }: Props) {
  const { t } = useLocale();
  return (
    <>
      {shown < total && (
        <button type="button" class="button" onClick={() => onShown(3 * shown)}>
          {t("log-more")}
        </button>
      )}
      <button type="button" class="button" onClick={onSave}>
        {t("log-save")}
      </button>
    </>
  );
}
