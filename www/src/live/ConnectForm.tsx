import { Notice } from "../ui/common/Notice.tsx";
import { useLocale } from "../ui/locale/index.ts";
import { DarkScreen } from "./DarkScreen.tsx";
import { FirstSite } from "./SiteForms.tsx";

export function ConnectForm() {
  const { t, language } = useLocale();
  return (
    <div class="stack live-welcome">
      <h1>{t("live-heading")}</h1>
      <p>
        {t("live-intro")} {t("live-intro-household")}
      </p>
      <FirstSite />
      <div class="row">
        <a class="button" href={`?demo&lang=${language}`}>
          {t("live-demo")}
        </a>
        <a class="button quiet" href={`./?lang=${language}`}>
          {t("live-file-page")}
        </a>
      </div>
      <Notice>
        <DarkScreen />
      </Notice>
    </div>
  );
}
