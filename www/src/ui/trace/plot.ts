import type { TraceView } from "lowcast";
import uPlot from "uplot";
import "uplot/dist/uPlot.min.css";
import { cssColor } from "../common/colors.ts";
import { DAY_S } from "../locale/wall.ts";
import { type Span, ticks, toWall } from "./clock.ts";
import { drawBackground, drawEvents, FONT, LANE_PX, type Scene } from "./draw.ts";
import { AXIS_VALUES, axisRange } from "./limits.ts";
import { length } from "./view.ts";

export const HEIGHT_PX = 340;
const TICK_SPACING_PX = 84;
/** A shorter drag is a click that slipped. */
const SHORTEST_DRAG_PX = 8;

/** The readings as uPlot wants them, with a null wherever the line must break. */
export function columns(trace: TraceView | undefined): [number[], (number | null)[]] {
  const [times, values]: [number[], (number | null)[]] = [[], []];
  const gaps = new Set(trace?.gaps_after);
  for (const [index, elapsed] of trace?.elapsed_s.entries() ?? []) {
    times.push(elapsed);
    values.push(trace?.mg_dl[index] ?? null);
    if (gaps.has(index)) {
      times.push(elapsed + 1);
      values.push(null);
    }
  }
  return [times, values];
}

/** Readings with a gap on both sides, which a line alone would not show. */
function loneReadings({ data: [, values = []] }: uPlot): number[] {
  const missing = (index: number) => typeof values[index] !== "number";
  const indices = Array.from(values, (_, index) => index);
  return indices.filter((index) => !missing(index) && missing(index - 1) && missing(index + 1));
}

function tickLabel({ extent, view, locale: { format } }: Scene, elapsed: number): string {
  const wall = toWall(extent, elapsed);
  if (wall % DAY_S !== 0) return format.time(wall);
  if (length(view) > 300 * DAY_S) return format.date(wall);
  return length(view) > 20 * DAY_S ? format.dayOfMonth(wall) : format.day(wall);
}

interface Handlers {
  scene: () => Scene;
  onSelect: (span: Span) => void;
  onPoint: (elapsed: number | undefined) => void;
}

export function createPlot(target: HTMLElement, { scene, onSelect, onPoint }: Handlers): uPlot {
  const axis = {
    font: FONT,
    stroke: () => cssColor("--text-muted"),
    grid: { stroke: () => cssColor("--border"), width: 1 },
    ticks: { show: false },
  };
  const line = () => cssColor("--trace");
  const options: uPlot.Options = {
    width: target.clientWidth,
    height: HEIGHT_PX,
    padding: [12, 38, 0, 0],
    legend: { show: false },
    cursor: {
      y: false,
      drag: { x: true, y: false, setScale: false },
      bind: { dblclick: () => null },
    },
    scales: {
      x: { time: false, range: () => [scene().view.from, scene().view.to] },
      y: { range: (_plot, _lowest, highest) => axisRange(highest ?? 0) },
    },
    axes: [
      {
        ...axis,
        gap: 2 * LANE_PX + 8,
        size: 2 * LANE_PX + 26,
        splits: ({ bbox }) => {
          const most = Math.max(2, Math.round(bbox.width / uPlot.pxRatio / TICK_SPACING_PX));
          return ticks(scene().extent, scene().view, most);
        },
        values: (_plot, splits) => splits.map((elapsed) => tickLabel(scene(), elapsed)),
      },
      {
        ...axis,
        size: 36,
        splits: (_plot, _axis, _lowest, highest) => AXIS_VALUES.filter((value) => value < highest),
        values: (_plot, splits) => splits.map(scene().locale.format.glucoseNumber),
      },
    ],
    series: [
      {},
      {
        stroke: line,
        width: 1.5,
        points: {
          size: 4,
          fill: line,
          filter: (plot, _, all) => (all ? null : loneReadings(plot)),
        },
      },
    ],
    hooks: {
      drawClear: [(plot) => drawBackground(plot, scene())],
      draw: [(plot) => drawEvents(plot, scene())],
      setCursor: [
        (plot) => {
          const left = plot.cursor.left ?? -1;
          onPoint(left < 0 ? undefined : plot.posToVal(left, "x"));
        },
      ],
      setSelect: [
        (plot) => {
          const { left, width } = plot.select;
          if (width >= SHORTEST_DRAG_PX) {
            onSelect({ from: plot.posToVal(left, "x"), to: plot.posToVal(left + width, "x") });
          }
          plot.setSelect({ left: 0, top: 0, width: 0, height: 0 }, false);
        },
      ],
    },
  };
  return new uPlot(options, columns(scene().trace), target);
}
