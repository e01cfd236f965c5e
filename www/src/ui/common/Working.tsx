import { useLocale } from "../locale/index.ts";

interface Props {
  label?: string;
  /** From 0 to 1; left out where the length of the work is not known. */
  fraction?: number | undefined;
  onCancel?: () => void;
}

export function Working({ label, fraction, onCancel }: Props) {
  const { t } = useLocale();
  const text = label ?? t("common-working");
  return (
    <div class="working row no-print">
      <span role="status" class="muted">
        {text}
      </span>
      {fraction === undefined ? (
        <progress key="unknown" aria-label={text} />
      ) : (
        <progress key="known" aria-label={text} value={fraction} />
      )}
      {onCancel && (
        <button type="button" class="button" onClick={onCancel}>
          {t("common-cancel")}
        </button>
      )}
    </div>
  );
}
