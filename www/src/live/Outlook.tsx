import "../ui/forecasts/forecasts.css";
import { Curve } from "../ui/forecasts/Curve.tsx";
import { useLocale } from "../ui/locale/index.ts";
import type { Person } from "./usePeople.ts";
import { named } from "./wording.ts";

/** The last three hours, running into the curve while they are fresh. */
export function Outlook({ person: { name, watched } }: { person: Person }) {
  const { t } = useLocale();
  const status = watched?.standing?.status;
  if (!status?.reading) return null;
  const at = status.reading.time;
  const readings = {
    elapsed_s: status.recent.map(({ time }) => time.elapsed_s),
    mg_dl: status.recent.map(({ mg_dl }) => mg_dl),
  };
  // The curve has learnt that people treat their lows, so from one it would promise a recovery.
  const points = status.state === "low" ? undefined : status.curve?.points;
  return (
    <section class="card stack tight live-outlook">
      <h2>{named(name, t(points ? "live-outlook" : "live-readings"), t)}</h2>
      <Curve {...{ readings, at, points }} threshold={status.threshold_mg_dl} />
    </section>
  );
}
