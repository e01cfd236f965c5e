import { scaleLinear } from "d3-scale";
import type { CalibrationBin } from "lowcast";
import { TextForm } from "../common/TextForm.tsx";
import { useWidth } from "../common/useWidth.ts";
import { chance } from "../forecasts/wording.ts";
import { useLocale } from "../locale/index.ts";

const [LEFT, TOP, RIGHT, BOTTOM] = [44, 32, 20, 44];
const TICKS = [0.25, 0.5, 0.75];
/** A dot of fewer forecasts is mostly luck, and is drawn hollow. */
const FEW = 10;

/** The chance given against how often a low followed. */
export function Calibration({ bins }: { bins: CalibrationBin[] }) {
  const locale = useLocale();
  const { t, format } = locale;
  const [ref, available] = useWidth();
  const width = Math.min(available, 420);
  const height = Math.min(width, 300);
  const x = scaleLinear([0, 1], [LEFT, width - RIGHT]);
  const y = scaleLinear([0, 1], [height - BOTTOM, TOP]);
  const caption = t("history-calibration");
  return (
    <figure ref={ref} class="stack tight">
      <svg width={width} height={height} role="img" aria-label={caption}>
        <text y={14}>{t("history-followed")}</text>
        <text x={x(0.5)} y={height - 4} text-anchor="middle">
          {t("history-given")}
        </text>
        <rect class="history-grid" x={x(0)} y={y(1)} width={x(1) - x(0)} height={y(0) - y(1)} />
        {TICKS.map((tick) => (
          <g key={tick}>
            <path
              class="history-grid"
              d={`M${x(tick)} ${y(0)}V${y(1)}M${x(0)} ${y(tick)}H${x(1)}`}
            />
            <text x={x(tick)} y={y(0) + 18} text-anchor="middle">
              {format.percent(100 * tick)}
            </text>
            <text x={LEFT - 8} y={y(tick)} dy="0.35em" text-anchor="end">
              {format.percent(100 * tick)}
            </text>
          </g>
        ))}
        <line class="history-ideal" x1={x(0)} y1={y(0)} x2={x(1)} y2={y(1)} />
        {bins.map(({ mean_probability, forecasts, events }) => (
          <circle
            key={mean_probability}
            class={`history-bin ${forecasts < FEW ? "few" : ""}`}
            cx={x(mean_probability)}
            cy={y(events / forecasts)}
            r={5}
          />
        ))}
      </svg>
      <p class="small muted">{t("history-calibration-hint", { few: FEW })}</p>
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
