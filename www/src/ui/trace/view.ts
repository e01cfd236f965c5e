import { HOUR_S } from "../locale/wall.ts";
import type { Span } from "./clock.ts";

export const NARROWEST_S = 2 * HOUR_S;

export const length = ({ from, to }: Span) => to - from;

/** The nearest view of whole seconds that is wide enough to read and lies within `bounds`. */
export function fitted(view: Span, bounds: Span): Span {
  const width = Math.round(Math.min(Math.max(length(view), NARROWEST_S), length(bounds)));
  const centred = Math.round((view.from + view.to - width) / 2);
  const from = Math.min(Math.max(centred, bounds.from), bounds.to - width);
  return { from, to: from + width };
}

/** Moved later by a share of its own length. */
export function panned(view: Span, share: number): Span {
  const shift = share * length(view);
  return { from: view.from + shift, to: view.to + shift };
}

/** `factor` times as long, with `pivot` left where it is. */
export function scaled(view: Span, factor: number, pivot = (view.from + view.to) / 2): Span {
  return { from: pivot - (pivot - view.from) * factor, to: pivot + (view.to - pivot) * factor };
}
