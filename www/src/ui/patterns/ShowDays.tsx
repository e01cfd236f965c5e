import { useLocale } from "../locale/index.ts";

export type MarkDays = (days: string[]) => void;

/** A link to the summary's trace, with these days marked on it. */
export function ShowDays({ days, onMarkDays }: { days: string[]; onMarkDays: MarkDays }) {
  const { t } = useLocale();
  if (days.length === 0) return null;
  return (
    // biome-ignore lint/a11y/useValidAnchor: it does lead somewhere, and the back button returns
    <a class="patterns-show small no-print" href="#trace" onClick={() => onMarkDays([...days])}>
      {t("patterns-show-days", { count: days.length })}
    </a>
  );
}
