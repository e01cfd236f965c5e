import type { LiveStatus, Trend } from "lowcast";
import { useEffect } from "preact/hooks";
import { describeError } from "../ui/common/Failure.tsx";
import { reading } from "../ui/forecasts/wording.ts";
import { useLocale } from "../ui/locale/index.ts";
import { say } from "../ui/locale/say.ts";
import { Answer } from "./Answer.tsx";
import { causeOf } from "./Notes.tsx";
import type { Watch, Watched } from "./watch.ts";

const DEGREES: Record<Trend, number> = {
  rising_fast: -90,
  rising: -45,
  level: 0,
  falling: 45,
  falling_fast: 90,
};

interface Props {
  watched: Watched;
  watch: Watch;
  isTesting: boolean;
}

/** The state and the present glucose, to be read from across a room. */
export function Now({ watched, watch, isTesting }: Props) {
  const locale = useLocale();
  const { t } = locale;
  const { state, trouble, awaits_answer } = watched.alert;
  const { standing } = watched;
  const { status, words } = standing ?? {};
  const lines = standing ? [causeOf(standing) ?? [], standing.words.present].flat() : [];
  const showsTest = isTesting && state === "quiet";
  const headline = words ? say(words.headline, locale) : t("live-stopped");
  const present = status?.is_fresh ? status.reading : undefined;
  const title = present ? `${reading(present.mg_dl, locale)} · ${headline}` : headline;
  useEffect(() => {
    document.title = `${title} · Lowcast`;
    return () => {
      document.title = t("live-title");
    };
  }, [title, t]);
  const look = `${showsTest ? "warning" : state} ${awaits_answer || showsTest ? "ringing" : ""}`;
  return (
    <section class={`card stack tight live-now ${look}`} data-state={state} data-trouble={trouble}>
      <div class="stack tight live-reading">
        <h1 aria-live="assertive">{showsTest ? t("live-testing") : headline}</h1>
        {/* An old value is never shown large, where it would pass for the present one. */}
        {status?.is_fresh && <Present status={status} />}
        {lines.map((phrase) => (
          <p key={phrase.id} class="live-line">
            {say(phrase, locale)}
          </p>
        ))}
        {state === "low" && <p class="live-line">{t("live-low-plan")}</p>}
        {words?.fault && <p>{say(words.fault, locale)}</p>}
        {!words && <p>{describeError(watched.failure, locale)}</p>}
      </div>
      <Answer {...{ watched, watch, title }} />
      {words && words.logged.length > 0 && (
        <ul class="live-logged">
          {words.logged.map((phrase) => (
            <li key={phrase.id}>{say(phrase, locale)}</li>
          ))}
        </ul>
      )}
    </section>
  );
}

function Present({ status }: { status: LiveStatus }) {
  const locale = useLocale();
  const { t, format, unit } = locale;
  const { trend, change_mg_dl: change, age_s: ageS = 0 } = status;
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
