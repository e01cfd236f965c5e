import type { AlertState, LiveStatus, Trend } from "lowcast";
import type { ComponentChildren } from "preact";
import { useEffect } from "preact/hooks";
import { describeError } from "../ui/common/Failure.tsx";
import { beyond, chance, reading } from "../ui/forecasts/wording.ts";
import { useLocale } from "../ui/locale/index.ts";

const DEGREES: Record<Trend, number> = {
  rising_fast: -90,
  rising: -45,
  level: 0,
  falling: 45,
  falling_fast: 90,
};

interface Props {
  state: AlertState;
  status: LiveStatus | undefined;
  failure: unknown;
  ringing: boolean;
  isTesting: boolean;
  children: ComponentChildren;
}

/** The state and the present glucose, to be read from across a room. */
export function Now({ state, status, failure, ringing, isTesting, children }: Props) {
  const locale = useLocale();
  const { t } = locale;
  const showsTest = isTesting && state === "quiet";
  const headline = t(failure === undefined ? `alerts-state-${state}` : "live-stopped");
  const present = status?.is_fresh ? status.reading : undefined;
  const title = present ? `${reading(present.mg_dl, locale)} · ${headline}` : headline;
  useEffect(() => {
    document.title = `${title} · Lowcast`;
    return () => {
      document.title = t("live-title");
    };
  }, [title, t]);
  const look = `${showsTest ? "warning" : state} ${ringing || showsTest ? "ringing" : ""}`;
  return (
    <section class={`card stack tight live-now ${look}`} data-state={state}>
      <h1 aria-live="assertive">{showsTest ? t("live-testing") : headline}</h1>
      {status && (status.is_fresh ? <Present status={status} /> : <Silence status={status} />)}
      {status?.fault && <p>{t(`alerts-fault-${status.fault}`)}</p>}
      {failure !== undefined && <p>{describeError(failure, locale)}</p>}
      {children}
    </section>
  );
}

function Present({ status }: { status: LiveStatus }) {
  const locale = useLocale();
  const { t, format, unit } = locale;
  const { trend, change_mg_dl: change, age_s: ageS = 0 } = status;
  const soon = status.forecasts.find(({ task }) => task === "low_30min");
  const number = reading(status.reading?.mg_dl ?? 0, locale)
    .replace(unit, "")
    .trim();
  return (
    <>
      <p class="live-glucose">
        <strong>{number}</strong>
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
      {soon?.probability !== undefined && (
        <p class="live-line">
          {t("live-soon", {
            chance: chance(soon.probability, locale),
            limit: beyond(soon, locale),
          })}
        </p>
      )}
      {status.state === "low" && <p class="live-line">{t("live-low-plan")}</p>}
    </>
  );
}

/** An old value is never shown large, where it would pass for the present one. */
function Silence({ status: { reading: last, age_s: ageS = 0 } }: { status: LiveStatus }) {
  const locale = useLocale();
  const { t, format } = locale;
  if (!last) return <p class="live-line">{t("alerts-no-reading")}</p>;
  const [glucose, age] = [reading(last.mg_dl, locale), format.duration(Math.floor(ageS / 60))];
  return (
    <>
      <p class="live-line">
        {t("alerts-last-reading", { glucose, age, time: format.time(last.time.wall) })}
      </p>
      <p class="live-line">{t("alerts-blind")}</p>
    </>
  );
}
