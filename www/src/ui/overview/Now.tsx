import type { Forecast, GlucoseRecord, Outlook } from "lowcast";
import { LiveLink } from "../common/LiveLink.tsx";
import { CurveChart } from "../forecasts/Curve.tsx";
import { isLow, LowNow } from "../forecasts/LowNow.tsx";
import { OwnThreshold } from "../forecasts/OwnThreshold.tsx";
import { ageS, ago, freshness, useWallNow } from "../forecasts/timing.ts";
import { useLastHours } from "../forecasts/useLastHours.ts";
import { beyond, chance, reading } from "../forecasts/wording.ts";
import { useLocale } from "../locale/index.ts";
import { HOUR_S } from "../locale/wall.ts";

/** A file that ended low this recently still says so first. */
const LOW_IS_NEWS_S = 6 * HOUR_S;

interface Props {
  record: GlucoseRecord;
  outlook: Outlook | undefined;
  threshold: number;
}

/** The forecasts while they are about now, and otherwise one line that points to the live page. */
export function Now(props: Props) {
  const { t, language } = useLocale();
  const now = useWallNow();
  const { last } = props.record;
  const state = freshness(last, now);
  if (state === "fresh") return <Present {...props} />;
  return (
    <>
      {Math.abs(ageS(last, now)) < LOW_IS_NEWS_S && <EndedLow {...props} />}
      <p class="overview-old small muted no-print">
        {t(`overview-${state}`, { ago: ago(last, now, language) })} <LiveLink />
      </p>
    </>
  );
}

function EndedLow({ record, threshold }: Props) {
  const last = useLastHours(record)?.mg_dl.at(-1);
  return isLow(last, threshold) ? <LowNow mgDl={last} isFresh={false} /> : null;
}

function Present({ record, outlook, threshold }: Props) {
  const locale = useLocale();
  const { t } = locale;
  const readings = useLastHours(record);
  const last = readings?.mg_dl.at(-1);
  if (isLow(last, threshold)) return <LowNow mgDl={last} isFresh />;
  const [hour, night] = ["low_60min", "low_night"].map((task) =>
    outlook?.forecasts.find((known) => known.task === task && known.at_last_reading),
  );
  const line = (share: number, text: string, kind?: string) => (
    <p class={kind}>
      <strong>{chance(share, locale)}</strong> {text}
    </p>
  );
  // Tonight's own chance is given only where it says more than the person's usual rate.
  const tonight = ({ probability, usual }: Forecast) => {
    if (probability === undefined) return null;
    if (!usual) return line(probability, t("overview-low_night"));
    if (!usual.comparison) return line(usual.rate, t("overview-usual-nights"));
    const text = t("overview-low_night-against", { rate: chance(usual.rate, locale) });
    return line(probability, text, usual.comparison);
  };
  return (
    <div class="card overview-now">
      <div class="stack tight small">
        <h3>{last === undefined ? t("results-nav-forecasts") : reading(last, locale)}</h3>
        {hour?.withheld && (
          <p>{t(`forecasts-${hour.withheld}`, { limit: beyond(hour, locale), task: hour.task })}</p>
        )}
        {hour?.probability !== undefined &&
          line(hour.probability, t("overview-low_60min"), hour.usual?.comparison)}
        {night && tonight(night)}
        <OwnThreshold threshold={threshold} />
        <a href="#forecasts">{t("overview-forecasts")}</a>
      </div>
      {readings && (
        <CurveChart
          {...{ readings, threshold }}
          at={record.last}
          points={outlook?.curve?.points}
          hoursBefore={1}
        />
      )}
    </div>
  );
}
