import "./forecasts.css";
import { LIMITS } from "../chart/glucose.ts";
import { Icon } from "../common/Icon.tsx";
import { useLocale } from "../locale/index.ts";
import { reading } from "./wording.ts";

/** A lower threshold for the forecasts does not make a reading under 70 mg/dL any less low. */
export const isLow = (mgDl: number | undefined, threshold: number): mgDl is number =>
  mgDl !== undefined && mgDl < Math.max(threshold, LIMITS.low);

/** Stands before everything else while the last reading is low. */
export function LowNow({ mgDl, isFresh }: { mgDl: number; isFresh: boolean }) {
  const locale = useLocale();
  const { t } = locale;
  const variables = {
    level: mgDl < LIMITS.veryLow ? "very_low" : "low",
    glucose: reading(mgDl, locale),
  };
  return (
    <div class="forecasts-low no-print" role="status">
      <Icon name="warning" />
      <p>
        <strong>{t(isFresh ? "forecasts-low-now" : "forecasts-low-then", variables)}</strong>{" "}
        {t("forecasts-low-plan")}
      </p>
    </div>
  );
}
