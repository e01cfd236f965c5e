import type { Moment } from "lowcast";
import { reading } from "../forecasts/wording.ts";
import { MINUTE_S } from "../locale/wall.ts";
import { toWall } from "./clock.ts";
import { describeDose, describeEpisode, describeMeal } from "./describe.ts";
import { type Scene, showsEvents } from "./scene.ts";
import { length } from "./view.ts";

const MOST_EVENTS = 3;

/** The index of the time nearest to `elapsed`, or -1 where there are none. */
export function nearest(times: readonly number[], elapsed: number): number {
  const next = times.findIndex((time) => time >= elapsed);
  const [before = -Infinity, after = Infinity] = [times[next - 1], times[next]];
  if (next < 0) return times.length - 1;
  return elapsed - before < after - elapsed ? next - 1 : next;
}

function describePoint(scene: Scene, pointed: number): string {
  const { trace, view, extent, locale } = scene;
  const { t, format } = locale;
  if (!trace) return "";
  // A pointer cannot be placed more finely than a few pixels.
  const reach = Math.max(10 * MINUTE_S, length(view) / 200);
  const index = nearest(trace.elapsed_s, pointed);
  const [time = Infinity, mgDl = 0] = [trace.elapsed_s[index], trace.mg_dl[index]];
  const found = Math.abs(time - pointed) <= reach;
  const at = found ? time : pointed;
  const when = ({ wall }: Moment) => ` (${format.time(wall)})`;
  const near = <Logged extends { time: Moment }>(items: Logged[]) =>
    items.filter(({ time }) => showsEvents(scene) && Math.abs(time.elapsed_s - at) <= reach);
  const events = [
    ...near(trace.meals).map((meal) => describeMeal(meal, locale) + when(meal.time)),
    ...near(trace.doses).map((dose) => describeDose(dose, locale) + when(dose.time)),
    ...near(trace.notes).map(({ text }) => t("notes-described", { text })),
  ];
  return [
    `${format.dayTime(toWall(extent, at))}: ${found ? reading(mgDl, locale) : t("trace-no-reading")}`,
    ...trace.episodes
      .filter(({ start, end }) => start.elapsed_s <= at && at < end.elapsed_s)
      .map((episode) => describeEpisode(episode, locale)),
    ...events.slice(0, MOST_EVENTS),
    ...(events.length > MOST_EVENTS
      ? [t("trace-more", { count: events.length - MOST_EVENTS })]
      : []),
  ].join(" · ");
}

/** What is under the pointer or the keyboard's cursor, in words. */
export function Readout({ scene, pointed }: { scene: Scene; pointed: number | undefined }) {
  return (
    <p class="trace-readout small" role="status">
      {pointed !== undefined && describePoint(scene, pointed)}
    </p>
  );
}
