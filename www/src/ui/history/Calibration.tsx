import type { CalibrationBin } from "lowcast";
import { At, Plot } from "../chart/Plot.tsx";
import { TextForm } from "../common/TextForm.tsx";
import { chance } from "../forecasts/wording.ts";
import { useLocale } from "../locale/index.ts";

/** A dot of fewer forecasts is mostly luck, and is drawn hollow. */
const FEW = 10;

/** The chance given against how often it came true. */
export function Calibration({ bins }: { bins: CalibrationBin[] }) {
  const locale = useLocale();
  const { t, format } = locale;
  const caption = t("history-calibration");
  const ticks = [0.25, 0.5, 0.75].map((at) => ({ at, label: format.percent(100 * at) }));
  return (
    <figure class="history-calibration small muted">
      <p>{t("history-followed")}</p>
      <Plot
        label={caption}
        x={[0, 1]}
        y={[0, 1]}
        xTicks={ticks}
        yTicks={ticks}
        shapes={() => <path class="plot-guide limit" d="M0 100 100 0" />}
        marks={({ x, y }) =>
          bins.map(({ mean_probability, forecasts, events }) => (
            <At key={mean_probability} x={x(mean_probability)} y={y(events / forecasts)}>
              <circle class={`history-bin ${forecasts < FEW ? "few" : ""}`} r={5} />
            </At>
          ))
        }
      />
      <p class="history-axis">{t("history-given")}</p>
      <p>{t("history-calibration-hint", { few: FEW })}</p>
      <TextForm
        caption={caption}
        head={[t("history-given"), t("history-followed")]}
        rows={() =>
          bins.map((bin) => [
            chance(bin.mean_probability, locale),
            t("history-of", { some: bin.events, of: bin.forecasts }),
          ])
        }
      />
    </figure>
  );
}
