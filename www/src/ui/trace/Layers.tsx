import type { Episode } from "lowcast";
import { Legend } from "../chart/Legend.tsx";
import { At, type Scales } from "../chart/Plot.tsx";
import { useLocale } from "../locale/index.ts";
import type { Span } from "./clock.ts";
import { doseSize, mealSize } from "./describe.ts";
import { type Scene, showsEvents } from "./scene.ts";

const GLYPHS = {
  meal: "M0-5 5 4H-5z",
  rapid: "M0 5 5-4H-5z",
  long: "M-4-4h8v8h-8z",
} as const;
const NOTE_GLYPH = "M0-5 5 0 0 5-5 0z";
const GLYPH_PX = 5;
/** Generous, since labels are placed without being measured. */
const LETTER_PX = 7;
const FEWEST_LETTERS = 5;
/** In percent of the plot. */
const [EPISODE_BAR, THINNEST] = [2.5, 0.2];

/** One path of a box for each span, never too thin to see. */
export function boxes(spans: readonly Span[], { x }: Scales, top: number, bottom: number): string {
  const box = ({ from, to }: Span) =>
    `M${x(from)} ${top}h${Math.max(x(to) - x(from), THINNEST)}V${bottom}H${x(from)}z`;
  return spans.map(box).join("");
}

/** The range, the episodes, the marked days and the readings. */
export function Shapes({ scene, scales }: { scene: Scene; scales: Scales }) {
  const { trace, marks, range, view } = scene;
  const { x, y } = scales;
  const [high, low] = [y(range.high_mg_dl), y(range.low_mg_dl)];
  const episodes = (wanted: Episode["kind"]) =>
    (trace?.episodes ?? [])
      .filter(({ kind }) => kind === wanted)
      .map(({ start, end }) => ({ from: start.elapsed_s, to: end.elapsed_s }));
  const [lows, highs] = [episodes("low"), episodes("high")];
  const gaps = new Set(trace?.gaps_after);
  const readings = trace?.elapsed_s.map((elapsed, index) => {
    const point = `${x(elapsed).toFixed(3)} ${y(trace.mg_dl[index] ?? 0).toFixed(2)}`;
    return index === 0 || gaps.has(index - 1) ? `M${point}h0` : `L${point}`;
  });
  return (
    <>
      <path class="plot-range" d={boxes([view], scales, high, low)} />
      <path class="plot-low-soft" d={boxes(lows, scales, low, 100)} />
      <path class="plot-low" d={boxes(lows, scales, 100 - EPISODE_BAR, 100)} />
      <path class="plot-high-soft" d={boxes(highs, scales, 0, high)} />
      <path class="plot-high" d={boxes(highs, scales, 0, EPISODE_BAR)} />
      <path class="trace-marked" d={boxes(marks, scales, 0, 100)} />
      <path class="plot-line" d={readings?.join("")} />
    </>
  );
}

/** As much of a note as fits, unless that is too little to read. */
function shortened(text: string, letters: number): string {
  const all = [...text];
  if (all.length <= letters) return text;
  return letters < FEWEST_LETTERS ? "" : `${all.slice(0, letters - 1).join("")}…`;
}

interface Logged {
  elapsed: number;
  glyph: keyof typeof GLYPHS | "note";
  amount: string;
}

/** Under the plot: rows of meals, doses and notes, with amounts and words where they fit in `width`. */
export function Events({ scene, scales, width }: { scene: Scene; scales: Scales; width: number }) {
  const { trace, locale, view } = scene;
  if (!trace || !showsEvents(scene)) return null;
  const lane = (all: Logged[], below: number) => {
    const items = all.filter(({ elapsed }) => elapsed >= view.from && elapsed <= view.to);
    const pixels = items.map(({ elapsed }) => (scales.x(elapsed) * width) / 100);
    return items.map(({ elapsed, glyph, amount }, index) => {
      const at = pixels[index] ?? 0;
      // An amount beside glyphs that overlap could be taken for their sum.
      const crowded = at - (pixels[index - 1] ?? -Infinity) < GLYPH_PX;
      const room = (pixels[index + 1] ?? width) - at - 3 * GLYPH_PX;
      const letters = Math.floor(room / LETTER_PX);
      const label =
        glyph === "note" ? shortened(amount, letters) : amount.length <= letters && amount;
      return (
        <At key={index} x={scales.x(elapsed)} y={100}>
          <g class={`trace-${glyph}`} transform={`translate(0 ${below})`}>
            <path d={glyph === "note" ? NOTE_GLYPH : GLYPHS[glyph]} />
            {!crowded && label && (
              <text x={GLYPH_PX + 2} dy="0.35em">
                {label}
              </text>
            )}
          </g>
        </At>
      );
    });
  };
  const meals = trace.meals.map((meal): Logged => {
    return { elapsed: meal.time.elapsed_s, glyph: "meal", amount: mealSize(meal, locale) };
  });
  const doses = trace.doses.map((dose): Logged => {
    return { elapsed: dose.time.elapsed_s, glyph: dose.insulin, amount: doseSize(dose, locale) };
  });
  const notes = trace.notes.map(({ time, text }): Logged => {
    return { elapsed: time.elapsed_s, glyph: "note", amount: text };
  });
  return (
    <>
      <g>{lane(meals, 33)}</g>
      <g>{lane(doses, 50)}</g>
      <g>{lane(notes, 67)}</g>
    </>
  );
}

export function TraceLegend({
  events,
  marks,
  notes,
}: Record<"events" | "marks" | "notes", boolean>) {
  const { t } = useLocale();
  const glyphs = Object.entries(events ? GLYPHS : {}).map(([glyph, shape]) => {
    return { label: t(`trace-${glyph}`), class: `trace-${glyph}`, shape: String(shape) };
  });
  return (
    <Legend
      entries={[
        { label: t("trace-low"), class: "plot-low", shape: "M-7 2h14v4h-14z" },
        { label: t("trace-high"), class: "plot-high", shape: "M-7-6h14v4h-14z" },
        ...glyphs,
        notes && { label: t("notes-glyph"), class: "trace-note", shape: NOTE_GLYPH },
        marks && { label: t("trace-marked"), class: "trace-marked", shape: "M-6-6h12v12h-12z" },
      ]}
    />
  );
}
