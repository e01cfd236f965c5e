import { useLocale } from "../locale/index.ts";

/** The way to the live page. A language that only the address chose goes along. */
export function LiveLink({ class: kind }: { class?: string }) {
  const { t, language } = useLocale();
  const query = new URLSearchParams(location.search).has("lang") ? `?lang=${language}` : "";
  return (
    <a class={kind} href={`./live.html${query}`}>
      {t("common-live")}
    </a>
  );
}
