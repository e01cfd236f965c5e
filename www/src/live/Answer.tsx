import type { RefObject } from "preact";
import { useEffect, useRef, useState } from "preact/hooks";
import { useLocale } from "../ui/locale/index.ts";
import { say } from "../ui/locale/say.ts";
import type { Watch, Watched } from "./watch.ts";

interface Props {
  watched: Watched;
  watch: Watch;
  /** The alert on one line. */
  title: string;
}

/** What can be done about how things stand: a snooze, or the end of a snooze or a pause. */
export function Answer({ watched, watch, title }: Props) {
  const locale = useLocale();
  const { t, format } = locale;
  const { awaits_answer, snooze_minutes, snoozed_s } = watched.alert;
  const [paused, stillRings] = watched.standing?.words.paused ?? [];
  const isSnoozed = !awaits_answer && snoozed_s !== undefined;
  const isOnlyShown = !awaits_answer && !isSnoozed && !paused && snooze_minutes.length > 0;
  return (
    <>
      {isOnlyShown && <p class="live-quiet">{t("live-not-rung")}</p>}
      {(awaits_answer || isOnlyShown) && <Snooze minutes={snooze_minutes} {...{ watch, title }} />}
      {isSnoozed && (
        <div class="row live-quiet">
          <p>{t("live-snoozed", { duration: format.duration(Math.ceil(snoozed_s / 60)) })}</p>
          <button type="button" class="button" onClick={() => watch.snooze(0)}>
            {t("live-snooze-end")}
          </button>
        </div>
      )}
      {paused && (
        <div class="row live-quiet">
          <p>
            <b>{say(paused, locale)}.</b> {stillRings && say(stillRings, locale)}
          </p>
          <button type="button" class="button" onClick={() => watch.pause(0)}>
            {t("live-pause-end")}
          </button>
        </div>
      )}
    </>
  );
}

function useIsInView(element: RefObject<Element | null>): boolean {
  const [isInView, setInView] = useState(true);
  useEffect(() => {
    const look = (entries: IntersectionObserverEntry[]) =>
      setInView((entries.at(-1)?.intersectionRatio ?? 0) >= 0.95);
    const observer = new IntersectionObserver(look, { threshold: 0.95 });
    if (element.current) observer.observe(element.current);
    return () => observer.disconnect();
  }, []);
  return isInView;
}

/** While their place is off the screen, the buttons stand at its foot, under the alert's name. */
function Snooze({ minutes, watch, title }: Omit<Props, "watched"> & { minutes: number[] }) {
  const { t, format } = useLocale();
  const place = useRef<HTMLDivElement>(null);
  const isPinned = !useIsInView(place);
  return (
    <div ref={place} class="live-snooze-place">
      <div class={`live-snooze ${isPinned ? "pinned" : ""}`}>
        {isPinned && <strong>{title}</strong>}
        {minutes.map((length) => (
          <button key={length} type="button" class="button" onClick={() => watch.snooze(length)}>
            {t("live-snooze", { duration: format.duration(length) })}
          </button>
        ))}
      </div>
    </div>
  );
}
