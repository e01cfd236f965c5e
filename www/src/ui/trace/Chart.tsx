import { useEffect, useId, useLayoutEffect, useRef, useState } from "preact/hooks";
import type uPlot from "uplot";
import { useColorScheme } from "../common/colors.ts";
import { useWidth } from "../common/useWidth.ts";
import type { Span } from "./clock.ts";
import type { Scene } from "./draw.ts";
import { columns, createPlot, HEIGHT_PX } from "./plot.ts";
import { nearest, Readout } from "./Readout.tsx";
import { panned, scaled } from "./view.ts";

const SHORTEST_SWIPE_PX = 30;
const LONG_STEP = 12;

interface Props {
  scene: Scene;
  onView: (view: Span) => void;
}

/** The canvas, and the ways to move about it by mouse, touch and keyboard. */
export function Chart({ scene, onView }: Props) {
  const { view, trace, marks, locale } = scene;
  const [target, width] = useWidth();
  const scheme = useColorScheme();
  const help = useId();
  const plot = useRef<uPlot | undefined>(undefined);
  const swipeFrom = useRef(0);
  const [pointed, setPointed] = useState<number | undefined>(undefined);
  const latest = useRef({ scene, onView });
  latest.current = { scene, onView };

  // Made after the first paint, so that the figures above do not wait for the canvas.
  useEffect(() => {
    if (!target.current) return;
    plot.current = createPlot(target.current, {
      scene: () => latest.current.scene,
      onSelect: (span) => latest.current.onView(span),
      onPoint: setPointed,
    });
    return () => plot.current?.destroy();
  }, [target]);
  useLayoutEffect(() => plot.current?.setSize({ width, height: HEIGHT_PX }), [width]);
  // The plot reads the rest of the scene through `latest`, and only needs telling to redraw.
  useLayoutEffect(
    () => plot.current?.setData(columns(trace)),
    [trace, view, marks, locale, scheme],
  );

  const pointAt = (elapsed: number) =>
    plot.current?.setCursor({ left: plot.current.valToPos(elapsed, "x"), top: 0 });

  const step = (readings: number) => {
    const times = trace?.elapsed_s.filter((time) => time >= view.from && time <= view.to) ?? [];
    const start = readings > 0 ? 0 : times.length - 1;
    const index = pointed === undefined ? start : nearest(times, pointed) + readings;
    const time = times[Math.min(Math.max(index, 0), times.length - 1)];
    if (time !== undefined) pointAt(time);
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

  const onPointerUp = ({ pointerType, clientX }: PointerEvent) => {
    const moved = clientX - swipeFrom.current;
    if (pointerType !== "touch" || !plot.current || Math.abs(moved) < SHORTEST_SWIPE_PX) return;
    onView(panned(view, -moved / plot.current.over.clientWidth));
  };

  return (
    <div>
      <div
        ref={target}
        class="trace-chart"
        style={{ height: `${HEIGHT_PX}px` }}
        role="application"
        // biome-ignore lint/a11y/noNoninteractiveTabindex: the arrow keys work on it
        tabIndex={0}
        aria-label={locale.t("trace-chart", { unit: locale.unit })}
        aria-describedby={help}
        onKeyDown={onKeyDown}
        onPointerDown={({ clientX }) => {
          swipeFrom.current = clientX;
        }}
        onPointerUp={onPointerUp}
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
