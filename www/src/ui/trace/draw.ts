import type { RecordExtent, TraceView } from "lowcast";
import uPlot from "uplot";
import { cssColor } from "../common/colors.ts";
import type { Locale } from "../locale/index.ts";
import { DAY_S } from "../locale/wall.ts";
import type { Span } from "./clock.ts";
import { doseSize, mealSize } from "./describe.ts";
import { LIMITS } from "./limits.ts";
import { length } from "./view.ts";

/** Everything that the chart shows. */
export interface Scene {
  extent: RecordExtent;
  view: Span;
  trace: TraceView | undefined;
  marks: readonly Span[];
  locale: Locale;
}

/** The height in pixels of each of the two rows under the plot, for meals and for insulin. */
export const LANE_PX = 17;
export const FONT = "12px system-ui, sans-serif";
const EPISODE_BAR_PX = 6;
const GLYPH_PX = 4.5;
const LONGEST_VIEW_WITH_EVENTS_S = 16 * DAY_S;

export function showsEvents({ view, trace }: Pick<Scene, "view" | "trace">): boolean {
  return length(view) <= LONGEST_VIEW_WITH_EVENTS_S && !trace?.events_left_out;
}

/** Runs `paint` in CSS pixels from the plot's top left corner, cut off at its sides. */
function inPlot(plot: uPlot, paint: (pen: CanvasRenderingContext2D, height: number) => void): void {
  const { ctx: pen, bbox } = plot;
  pen.save();
  pen.beginPath();
  pen.rect(bbox.left, 0, bbox.width, pen.canvas.height);
  pen.clip();
  pen.translate(bbox.left, bbox.top);
  pen.scale(uPlot.pxRatio, uPlot.pxRatio);
  paint(pen, bbox.height / uPlot.pxRatio);
  pen.restore();
}

/** The left edge and width of a span, never too thin to see. */
function across(plot: uPlot, from: number, to: number): [number, number] {
  const left = plot.valToPos(from, "x");
  return [left, Math.max(plot.valToPos(to, "x") - left, 1.5)];
}

/** Behind the line: the target range, the marked spans and the episodes. */
export function drawBackground(plot: uPlot, { trace, marks, view }: Scene): void {
  inPlot(plot, (pen, height) => {
    const [high, low] = [plot.valToPos(LIMITS.high, "y"), plot.valToPos(LIMITS.low, "y")];
    const [left, width] = across(plot, view.from, view.to);
    pen.fillStyle = cssColor("--in-range-soft");
    pen.fillRect(left, high, width, low - high);

    const sides = {
      low: { tint: cssColor("--low-soft"), bar: cssColor("--low"), top: low, bottom: height },
      high: { tint: cssColor("--high-soft"), bar: cssColor("--high"), top: 0, bottom: high },
    };
    for (const { kind, start, end } of trace?.episodes ?? []) {
      const [x, w] = across(plot, start.elapsed_s, end.elapsed_s);
      const { tint, bar, top, bottom } = sides[kind];
      pen.fillStyle = tint;
      pen.fillRect(x, top, w, bottom - top);
      pen.fillStyle = bar;
      pen.fillRect(x, kind === "low" ? bottom - EPISODE_BAR_PX : top, w, EPISODE_BAR_PX);
    }

    pen.fillStyle = cssColor("--accent");
    for (const { from, to } of marks) {
      const [x, w] = across(plot, from, to);
      pen.globalAlpha = 0.14;
      pen.fillRect(x, 0, w, height);
      pen.globalAlpha = 1;
      pen.fillRect(x, -8, w, 3);
      pen.fillRect(x, -8, 1, 8);
      pen.fillRect(x + w - 1, -8, 1, 8);
    }
  });
}

/** Corners round the centre, in units of `GLYPH_PX`. The legend draws the same shapes. */
export const GLYPHS = {
  meal: "M0-1 1 .8H-1z",
  rapid: "M0 1 1-.8H-1z",
  long: "M-.85-.85h1.7v1.7h-1.7z",
} as const;

interface LaneItem {
  elapsed: number;
  glyph: keyof typeof GLYPHS;
  label: () => string;
}

/** Under the plot: a row of meals and a row of doses, with amounts where they fit. */
export function drawEvents(plot: uPlot, scene: Scene): void {
  const { trace, locale } = scene;
  if (!trace || !showsEvents(scene)) return;
  const meals = trace.meals.map((meal): LaneItem => {
    return { elapsed: meal.time.elapsed_s, glyph: "meal", label: () => mealSize(meal, locale) };
  });
  const doses = trace.doses.map((dose): LaneItem => {
    const label = () => doseSize(dose, locale);
    return { elapsed: dose.time.elapsed_s, glyph: dose.insulin, label };
  });
  inPlot(plot, (pen, height) => {
    pen.font = FONT;
    pen.textAlign = "left";
    pen.textBaseline = "middle";
    pen.fillStyle = cssColor("--meal");
    drawLane(plot, meals, height + 0.7 * LANE_PX);
    pen.fillStyle = cssColor("--insulin");
    drawLane(plot, doses, height + 1.7 * LANE_PX);
  });
}

function drawLane(plot: uPlot, items: readonly LaneItem[], y: number): void {
  const pen = plot.ctx;
  const xs = items.map(({ elapsed }) => plot.valToPos(elapsed, "x"));
  const right = plot.bbox.width / uPlot.pxRatio;
  for (const [index, { glyph, label }] of items.entries()) {
    const x = xs[index] ?? 0;
    if (x < 0) continue;
    const shape = new Path2D();
    shape.addPath(new Path2D(GLYPHS[glyph]), { a: GLYPH_PX, d: GLYPH_PX, e: x, f: y });
    pen.fill(shape);
    // An amount beside glyphs that overlap could be taken for their sum.
    const crowded = x - (xs[index - 1] ?? -Infinity) < GLYPH_PX;
    const room = Math.min(xs[index + 1] ?? right, right) - x - 3 * GLYPH_PX;
    const text = room > 0 && !crowded ? label() : "";
    if (text && pen.measureText(text).width <= room) pen.fillText(text, x + GLYPH_PX + 2, y);
  }
}
