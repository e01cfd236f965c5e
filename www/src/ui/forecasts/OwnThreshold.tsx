import { useLocale } from "../locale/index.ts";
import { THRESHOLD } from "../shell/settings.ts";

/** Says what "a low" means, where the person has changed that. */
export function OwnThreshold({ threshold }: { threshold: number }) {
  const { t, format } = useLocale();
  if (threshold === THRESHOLD.usual) return null;
  const [own, usual] = [format.glucose(threshold), format.glucose(THRESHOLD.usual)];
  return <p class="forecasts-own-threshold">{t("forecasts-own-threshold", { own, usual })}</p>;
}
