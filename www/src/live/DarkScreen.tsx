import { useLocale } from "../ui/locale/index.ts";

/** In a tab of its own, since leaving this page would stop its alarms. */
export function GuideLink() {
  return (
    <a href="./manual/docs/guide.html" hreflang="en" target="_blank" rel="noopener">
      {useLocale().t("live-guide-link")}
    </a>
  );
}

/** What the page cannot do, and the way to what can. */
export function DarkScreen() {
  const { t } = useLocale();
  return (
    <p>
      {t("live-promise")} {t("live-guide")} <GuideLink />
    </p>
  );
}
