import type { Scalogram as Coefficients, GlucoseRecord } from "lowcast";
import { useEffect, useRef } from "preact/hooks";
import { engine } from "../../engine/index.ts";
import { cssColor, useColorScheme } from "../common/colors.ts";
import { describeError } from "../common/Failure.tsx";
import { Notice } from "../common/Notice.tsx";
import { TextForm } from "../common/TextForm.tsx";
import { useAsync } from "../common/useAsync.ts";
import { Working } from "../common/Working.tsx";
import { period } from "../forecasts/wording.ts";
import { useLocale, wallSeconds } from "../locale/index.ts";

export function Scalogram({ record }: { record: GlucoseRecord }) {
  const locale = useLocale();
  const { value, error } = useAsync((signal) => engine.scalogram(record, { signal }), [record]);
  if (error !== undefined) return <Notice>{describeError(error, locale)}</Notice>;
  return value ? <Picture scalogram={value} /> : <Working />;
}

/** One pixel a coefficient, with the longest swings at the top. The browser smooths it. */
function paint(context: CanvasRenderingContext2D, rows: number[][]): void {
  const largest = Math.max(1, ...rows.flat().map(Math.abs));
  const [peak, trough] = [cssColor("--high"), cssColor("--accent")];
  context.reset();
  for (const [place, row] of rows.entries()) {
    for (const [column, coefficient] of row.entries()) {
      context.globalAlpha = Math.abs(coefficient) / largest;
      context.fillStyle = coefficient > 0 ? peak : trough;
      context.fillRect(column, rows.length - 1 - place, 1, 1);
    }
  }
}

function Picture({ scalogram }: { scalogram: Coefficients }) {
  const locale = useLocale();
  const { t, format } = locale;
  const { rows, wavelength_hours } = scalogram;
  const canvas = useRef<HTMLCanvasElement>(null);
  const scheme = useColorScheme();
  useEffect(() => {
    const context = canvas.current?.getContext("2d");
    if (context) paint(context, rows);
  }, [rows, scheme]);

  const [from, until] = [wallSeconds(scalogram.from.wall), wallSeconds(scalogram.until.wall)];
  const timeAt = (share: number) => format.time(from + share * (until - from));
  const swing = (row: number) => format.duration(60 * (wavelength_hours[row] ?? 0));
  const hours = (share: number) =>
    format.duration(60 * Math.round(wavelength_hours[Math.round(share * (rows.length - 1))] ?? 0));
  const extremes = (row: number[], place: number) => [
    swing(place),
    ...[Math.max(...row), Math.min(...row)].map((at) => timeAt(row.indexOf(at) / (row.length - 1))),
  ];
  const caption = t("models-scalogram-caption", { period: period(scalogram, locale) });
  return (
    <>
      <p class="muted">{t("models-scalogram-intro")}</p>
      <div class="models-scalogram small muted" role="img" aria-label={caption}>
        <div class="models-swings">
          {[1, 0.5, 0].map((share) => (
            <span key={share}>{hours(share)}</span>
          ))}
        </div>
        <canvas ref={canvas} width={rows[0]?.length} height={rows.length} />
        <div class="models-times">
          {[0, 0.5, 1].map((share) => (
            <span key={share}>{timeAt(share)}</span>
          ))}
        </div>
      </div>
      <ul class="legend">
        <li class="models-peak">{t("models-peak")}</li>
        <li class="models-trough">{t("models-trough")}</li>
        <li>{period(scalogram, locale)}</li>
      </ul>
      <TextForm
        caption={caption}
        head={[t("models-swing"), t("models-highest-peak"), t("models-deepest-trough")]}
        rows={() => rows.map(extremes)}
      />
    </>
  );
}
