import type { LiveStatus, Trend } from "lowcast";
import { reading } from "../ui/forecasts/wording.ts";
import { useLocale } from "../ui/locale/index.ts";

const DEGREES: Record<Trend, number> = {
  rising_fast: -90,
  rising: -45,
  level: 0,
  falling: 45,
  falling_fast: 90,
};

/** The present glucose. An old value is never shown large, where it would pass for that. */
export function Present({ status }: { status: LiveStatus }) {
  const locale = useLocale();
  const { t, format, unit } = locale;
  const { trend, change_mg_dl: change, age_s: ageS = 0 } = status;
  if (!status.is_fresh) return null;
  const number = reading(status.reading?.mg_dl ?? 0, locale)
    .replace(unit, "")
    .trim();
  return (
    <>
      <p class="live-glucose">
        <strong style={{ "--characters": number.length }}>{number}</strong>
        <span>
          {trend && (
            <svg viewBox="0 0 24 24" role="img" aria-label={t("live-trend", { trend })}>
              <path d="M3 12h17M13 5l7 7-7 7" transform={`rotate(${DEGREES[trend]} 12 12)`} />
            </svg>
          )}
          {unit}
        </span>
      </p>
      <p class="live-line">
        {t("live-age", { minutes: Math.floor(ageS / 60) })}
        {change !== undefined &&
          ` · ${t("live-change", {
            way: change > 0 ? "up" : change < 0 ? "down" : "flat",
            change: format.glucose(Math.abs(change)),
          })}`}
      </p>
    </>
  );
}
