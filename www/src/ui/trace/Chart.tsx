import { useId, useState } from "preact/hooks";
import { glucoseAxis } from "../chart/glucose.ts";
import { Plot, shareAcross, type Tick } from "../chart/Plot.tsx";
import { useWidth } from "../common/useWidth.ts";
import { DAY_S, MINUTE_S } from "../locale/wall.ts";
import { type Span, ticks, toWall } from "./clock.ts";
import { boxes, Events, Shapes } from "./Layers.tsx";
import { nearest, Readout } from "./Readout.tsx";
import type { Scene } from "./scene.ts";
import { length, panned, scaled } from "./view.ts";

/** Shorter ones are a click or a tap that slipped. */
const [SHORTEST_DRAG_PX, SHORTEST_SWIPE_PX] = [8, 30];
const TICK_SPACING_PX = 96;
/** What the glucose axis takes of the card's width. */
const AXIS_PX = 60;
const LONG_STEP = 12;
/** A picked time is rounded to this. */
const STEP_S = 5 * MINUTE_S;

function timeTick({ extent, view, locale: { format } }: Scene, at: number): Tick {
  const wall = toWall(extent, at);
  if (wall % DAY_S !== 0) return { at, label: format.time(wall) };
  if (length(view) > 300 * DAY_S) return { at, label: format.date(wall) };
  return { at, label: length(view) > 20 * DAY_S ? format.dayOfMonth(wall) : format.day(wall) };
}

interface Props {
  scene: Scene;
  onView: (view: Span) => void;
  /** Called with the time that was clicked, tapped or stepped to. */
  onPick: (elapsed: number | undefined) => void;
  /** Leaves room for their row. */
  hasNotes: boolean;
}

/** The plot, and the ways to move about it by mouse, touch and keyboard. */
export function Chart({ scene, onView, onPick, hasNotes }: Props) {
  const { view, trace, extent, range, locale } = scene;
  const [frame, frameWidth] = useWidth();
  const width = frameWidth - AXIS_PX;
  const help = useId();
  const [cursor, setCursor] = useState<number>();
  const [grabbed, setGrabbed] = useState<{ at: number; zooms: boolean }>();
  const isInView = (time: number) => time >= view.from && time <= view.to;
  const pointed = cursor !== undefined && isInView(cursor) ? cursor : undefined;
  const under = (event: PointerEvent) => view.from + shareAcross(event) * length(view);
  const between = (a: number, b: number) => ({ from: Math.min(a, b), to: Math.max(a, b) });

  const step = (readings: number) => {
    const times = trace?.elapsed_s.filter(isInView) ?? [];
    const start = readings > 0 ? 0 : times.length - 1;
    const index = pointed === undefined ? start : nearest(times, pointed) + readings;
    const time = times[Math.min(Math.max(index, 0), times.length - 1)];
    setCursor(time);
    onPick(time);
  };

  const onKeyDown = (event: KeyboardEvent) => {
    const stride = event.shiftKey ? LONG_STEP : 1;
    const zoomIn = () => onView(scaled(view, 0.5, pointed));
    const actions: Record<string, () => void> = {
      ArrowLeft: () => step(-stride),
      ArrowRight: () => step(stride),
      PageUp: () => onView(panned(view, -1)),
      PageDown: () => onView(panned(view, 1)),
      "+": zoomIn,
      "=": zoomIn,
      "-": () => onView(scaled(view, 2, pointed)),
    };
    const action = actions[event.key];
    if (!action || event.ctrlKey || event.metaKey || event.altKey) return;
    event.preventDefault();
    action();
  };

  const onPointerDown = (event: PointerEvent) => {
    (event.currentTarget as Element).setPointerCapture(event.pointerId);
    setGrabbed({ at: under(event), zooms: event.pointerType !== "touch" });
    setCursor(under(event));
  };
  const onPointerUp = (event: PointerEvent) => {
    setGrabbed(undefined);
    if (!grabbed) return;
    const share = (under(event) - grabbed.at) / length(view);
    const shortest = grabbed.zooms ? SHORTEST_DRAG_PX : SHORTEST_SWIPE_PX;
    if (Math.abs(share) * width < shortest) return onPick(Math.round(grabbed.at / STEP_S) * STEP_S);
    onView(grabbed.zooms ? between(grabbed.at, under(event)) : panned(view, -share));
  };

  const most = Math.max(2, Math.round(width / TICK_SPACING_PX));
  const selection = grabbed?.zooms && pointed !== undefined ? [between(grabbed.at, pointed)] : [];
  return (
    <div ref={frame}>
      <Plot
        class={`trace-chart ${hasNotes ? "with-notes" : ""}`}
        x={[view.from, view.to]}
        xTicks={ticks(extent, view, most).map((at) => timeTick(scene, at))}
        {...glucoseAxis(Math.max(...(trace?.mg_dl ?? [])), locale.format, range)}
        shapes={(scales) => (
          <>
            <Shapes scene={scene} scales={scales} />
            <path class="trace-marked" d={boxes(selection, scales, 0, 100)} />
            {pointed !== undefined && (
              <path class="plot-guide moment" d={`M${scales.x(pointed)} 0V100`} />
            )}
          </>
        )}
        marks={(scales) => <Events {...{ scene, scales, width }} />}
        role="application"
        tabIndex={0}
        aria-label={locale.t("trace-chart", { unit: locale.unit })}
        aria-describedby={help}
        {...{ onKeyDown, onPointerDown, onPointerUp }}
        onPointerMove={(event) => setCursor(under(event))}
        onPointerCancel={() => setGrabbed(undefined)}
      />
      <Readout scene={scene} pointed={pointed} />
      <p class="small muted no-print">
        <span class="trace-help-mouse">{locale.t("trace-help-mouse")} </span>
        <span class="trace-help-touch">{locale.t("trace-help-touch")} </span>
        <span class="trace-help-keys" id={help}>
          {locale.t("trace-help-keys")}
        </span>
      </p>
    </div>
  );
}
