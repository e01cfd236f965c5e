import { useEffect, useState } from "preact/hooks";
import { useLocale } from "../ui/locale/index.ts";
import { say } from "../ui/locale/say.ts";
import { mostPressingFirst } from "./gravity.ts";
import type { Person } from "./usePeople.ts";
import type { Watched } from "./watch.ts";
import { named, titleOf } from "./wording.ts";

/** The classes that colour whatever shows this state. */
export function toneOf(watched: Watched | undefined): string {
  const { state = "waiting", trouble } = watched?.alert ?? {};
  return `live-tone ${state} ${trouble === "urgent_low" ? "urgent" : ""}`;
}

/** Whether there is an alert to snooze, though it may be one that is only shown. */
function canSnooze({ watched }: Person): boolean {
  if (!watched) return false;
  const { awaits_answer, snooze_minutes, snoozed_s } = watched.alert;
  const isQuieted = snoozed_s !== undefined || Boolean(watched.standing?.words.paused?.length);
  return awaits_answer || (!isQuieted && snooze_minutes.length > 0);
}

/** What can be done about how things stand: a snooze, or the end of a snooze or a pause. */
export function Answer({ person, isPinned }: { person: Person; isPinned: boolean }) {
  const locale = useLocale();
  const { t, format } = locale;
  const { watch, watched } = person;
  if (!watched) return null;
  const { awaits_answer, snoozed_s } = watched.alert;
  const [paused, stillRings] = watched.standing?.words.paused ?? [];
  return (
    <>
      {canSnooze(person) && !awaits_answer && <p class="live-quiet">{t("live-not-rung")}</p>}
      {canSnooze(person) && (
        <div class="live-snooze-place">{!isPinned && <Snooze person={person} />}</div>
      )}
      {!awaits_answer && snoozed_s !== undefined && (
        <div class="row live-quiet">
          <p>{t("live-snoozed", { duration: format.duration(Math.ceil(snoozed_s / 60)) })}</p>
          <button type="button" class="button" onClick={once(() => watch.snooze(0))}>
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

/** A double tap's second half would land on whatever the first brought under the finger. */
const once =
  (act: () => void) =>
  ({ detail }: MouseEvent) =>
    detail < 2 && act();

function Snooze({ person: { name, watch, watched } }: { person: Person }) {
  const { t, format } = useLocale();
  const button = (minutes: number) => {
    const label = t("live-snooze", { duration: format.duration(minutes) });
    return (
      <button
        key={minutes}
        type="button"
        class="button"
        aria-label={named(name, label, t)}
        onClick={once(() => watch.snooze(minutes))}
      >
        {label}
      </button>
    );
  };
  return <div class="live-snooze">{watched?.alert.snooze_minutes.map(button)}</div>;
}

const MUST_BE_SEEN = ".live-snooze-place, .live-tone:has(.live-snooze-place) .live-name";

/**
 * Whether anyone's buttons, or the name over them, are off the screen. Everyone's are then pinned,
 * since the pinned ones could cover the rest.
 */
export function useIsPinned(people: Person[]): boolean {
  const [isPinned, setPinned] = useState(false);
  useEffect(() => {
    const unseen = new Set<Element>();
    const look = (entries: IntersectionObserverEntry[]) => {
      for (const { target, intersectionRatio } of entries)
        unseen[intersectionRatio < 0.95 ? "add" : "delete"](target);
      setPinned(unseen.size > 0);
    };
    const observer = new IntersectionObserver(look, { threshold: 0.95 });
    for (const element of document.querySelectorAll(MUST_BE_SEEN)) observer.observe(element);
    if (!people.some(canSnooze)) setPinned(false);
    return () => observer.disconnect();
  }, [people.map(canSnooze).join()]);
  return isPinned && people.some(canSnooze);
}

/** Each alert with its own buttons, at the foot of the screen. */
export function Pinned({ people }: { people: Person[] }) {
  const locale = useLocale();
  return (
    <div class="live-pinned pinned">
      {mostPressingFirst(people.filter(canSnooze)).map((person) => (
        <div key={person.name} class={toneOf(person.watched)}>
          <strong>{titleOf(person, locale)}</strong>
          <Snooze person={person} />
        </div>
      ))}
    </div>
  );
}
