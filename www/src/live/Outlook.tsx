import "../ui/forecasts/forecasts.css";
import type { LiveStatus, Moment } from "lowcast";
import { Curve } from "../ui/forecasts/Curve.tsx";
import { useLocale } from "../ui/locale/index.ts";

/** The last three hours, running into the curve while they are fresh. */
export function Outlook({ status, at }: { status: LiveStatus; at: Moment }) {
  const { t } = useLocale();
  const readings = {
    elapsed_s: status.recent.map(({ time }) => time.elapsed_s),
    mg_dl: status.recent.map(({ mg_dl }) => mg_dl),
  };
  // The curve has learnt that people treat their lows, so from one it would promise a recovery.
  const points = status.state === "low" ? undefined : status.curve?.points;
  return (
    <section class="card stack tight live-outlook">
      <h2>{t(points ? "live-outlook" : "live-readings")}</h2>
      <Curve {...{ readings, at, points }} threshold={status.threshold_mg_dl} />
    </section>
  );
}
