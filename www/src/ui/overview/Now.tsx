import type { Forecast, GlucoseRecord, Outlook } from "lowcast";
import { LiveLink } from "../common/LiveLink.tsx";
import { CurveChart } from "../forecasts/Curve.tsx";
import { ago, freshness, useWallNow } from "../forecasts/timing.ts";
import { useLastHours } from "../forecasts/useLastHours.ts";
import { beyond, chance, reading } from "../forecasts/wording.ts";
import { useLocale } from "../locale/index.ts";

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
    <p class="overview-old small muted no-print">
      {t(`overview-${state}`, { ago: ago(last, now, language) })} <LiveLink />
    </p>
  );
}

function Present({ record, outlook, threshold }: Props) {
  const locale = useLocale();
  const { t, format } = locale;
  const readings = useLastHours(record);
  const last = readings?.mg_dl.at(-1);
  const [hour, night] = ["low_60min", "low_night"].map((task) =>
    outlook?.forecasts.find((known) => known.task === task && known.at_last_reading),
  );
  const line = (forecast: Forecast | undefined) =>
    forecast?.probability !== undefined && (
      <p class={forecast.usual?.comparison}>
        <strong>{chance(forecast.probability, locale)}</strong> {t(`overview-${forecast.task}`)}{" "}
        {forecast === night &&
          forecast.usual &&
          t("overview-usual", { rate: chance(forecast.usual.rate, locale) })}
      </p>
    );
  return (
    <div class="card overview-now">
      <div class="stack tight small">
        <h3>
          {last !== undefined && reading(last, locale)}{" "}
          <span class="small muted">{format.time(record.last.wall)}</span>
        </h3>
        {hour?.withheld && (
          <p>{t(`forecasts-${hour.withheld}`, { limit: beyond(hour, locale), task: hour.task })}</p>
        )}
        {line(hour)}
        {hour?.withheld !== "already_beyond" && line(night)}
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
