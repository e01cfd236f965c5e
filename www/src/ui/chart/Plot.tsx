import "./chart.css";
import { type ScaleLinear, scaleLinear } from "d3-scale";
import type { ComponentChildren, HTMLAttributes } from "preact";

/** From the data's units to percent of the plot, from its left and from its top. */
export interface Scales {
  x: ScaleLinear<number, number>;
  y: ScaleLinear<number, number>;
}

export interface Tick {
  at: number;
  label?: string;
  /** The line across the plot: a faint guide unless told. */
  line?: "limit" | "low" | "moment" | "none";
}

interface Props extends Omit<HTMLAttributes<HTMLDivElement>, "children" | "class"> {
  /** What a screen reader is told. A plot without one is decoration. */
  label?: string;
  class?: string;
  x: [number, number];
  y: [number, number];
  xTicks?: Tick[];
  yTicks?: Tick[];
  /** Paths and rectangles, which stretch with the plot and are cut off at its edges. */
  shapes: (scales: Scales) => ComponentChildren;
  /** Signs and text, each in an `At`, which keep their size. */
  marks?: (scales: Scales) => ComponentChildren;
}

/**
 * The frame of every chart. It is drawn in percent of a box that CSS sizes (`height`, and
 * `font-size` for the labels), so it fits a phone, a wall and paper without being measured.
 */
export function Plot({ label, class: kind = "", xTicks = [], yTicks = [], ...props }: Props) {
  const { x: across, y: up, shapes, marks, ...rest } = props;
  const [x, y] = [scaleLinear(across, [0, 100]), scaleLinear(up, [100, 0])];
  const guide = ({ line }: Tick, d: string) =>
    line !== "none" && <path key={d + line} class={`plot-guide ${line ?? ""}`} d={d} />;
  return (
    <div class={`plot ${kind}`} {...rest}>
      <svg role="img" aria-label={label} aria-hidden={label === undefined}>
        <svg viewBox="0 0 100 100" preserveAspectRatio="none" aria-hidden="true">
          {shapes({ x, y })}
          {xTicks.map((tick) => guide(tick, `M${x(tick.at)} 0V100`))}
          {yTicks.map((tick) => guide(tick, `M0 ${y(tick.at)}H100`))}
          <path class="plot-guide" d="M0 100H100" />
        </svg>
        {yTicks.map(({ at, label }) => (
          <text key={`y${at}`} dx="-0.5em" y={`${y(at)}%`} dy="0.35em" text-anchor="end">
            {label}
          </text>
        ))}
        {xTicks.map(
          ({ at, label }) =>
            label && (
              <text key={`x${at}`} x={`${x(at)}%`} y="100%" dy="1.4em" text-anchor="middle">
                {label}
              </text>
            ),
        )}
        {marks?.({ x, y })}
      </svg>
    </div>
  );
}

/** Puts the origin of its children at a point of the plot, given in percent. */
export function At({ x, y, children }: { x: number; y: number; children: ComponentChildren }) {
  return (
    <svg x={`${x}%`} y={`${y}%`} overflow="visible" aria-hidden="true">
      {children}
    </svg>
  );
}

/** How far across its plot a pointer is, from 0 to 1. */
export function shareAcross({ currentTarget, clientX }: PointerEvent): number {
  const { left, width } = (currentTarget as Element).getBoundingClientRect();
  return Math.min(Math.max((clientX - left) / width, 0), 1);
}
