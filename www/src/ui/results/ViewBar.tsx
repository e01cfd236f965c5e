import { Icon, type IconName } from "../common/Icon.tsx";
import { useLocale } from "../locale/index.ts";
import { VIEWS, type View } from "./views.ts";

const ICONS: Record<View, IconName> = {
  overview: "home",
  forecasts: "chart",
  summary: "day",
  patterns: "repeat",
  history: "clock",
  data: "lock",
};

/** Tabs on a wide screen, and a bar under the thumb on a phone. */
export function ViewBar({ current }: { current: View }) {
  const { t } = useLocale();
  return (
    <nav class="results-nav no-print" aria-label={t("results-nav")}>
      {VIEWS.map((view) => (
        <a key={view} href={`#${view}`} aria-current={view === current ? "page" : undefined}>
          <Icon name={ICONS[view]} />
          {t(`results-nav-${view}`)}
        </a>
      ))}
    </nav>
  );
}
