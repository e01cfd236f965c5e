import type { Unit } from "lowcast";
import { useEffect, useState } from "preact/hooks";
import { Notice } from "../ui/common/Notice.tsx";
import { useLocale } from "../ui/locale/index.ts";
import { Alone } from "./Alone.tsx";
import { Pinned, useIsPinned } from "./Answer.tsx";
import { PageControls } from "./Controls.tsx";
import { mostPressingFirst, ringingFor, worstState } from "./gravity.ts";
import { PageNotes } from "./Notes.tsx";
import { Together } from "./Together.tsx";
import { useSuspensions, useWakeLock } from "./useAwake.ts";
import { type Person, usePeople, type Wanted } from "./usePeople.ts";
import { useSiren } from "./useSiren.ts";
import type { Visit } from "./visit.ts";
import { titleOf } from "./wording.ts";

const TEST_MS = 5000;
const DIM_FROM_HOUR = 22;
const DIM_UNTIL_HOUR = 7;

interface Props extends Wanted {
  visit: Visit;
  onUnit: (unit: Unit) => void;
}

function useDimming(isWanted: boolean): void {
  const hour = new Date().getHours();
  const isDim = isWanted && (hour >= DIM_FROM_HOUR || hour < DIM_UNTIL_HOUR);
  useEffect(() => {
    document.documentElement.classList.toggle("live-dim", isDim);
    return () => document.documentElement.classList.remove("live-dim");
  }, [isDim]);
}

function useTabTitle(people: Person[]): void {
  const locale = useLocale();
  const titles = mostPressingFirst(people).map((person) => titleOf(person, locale));
  const title = worstState(people) && `${titles.join(" | ")} · Lowcast`;
  useEffect(() => {
    if (title) document.title = title;
    return () => {
      document.title = locale.t("live-title");
    };
  }, [title, locale]);
}

/** What everyone who is followed shares: the siren, the screen and the page's own controls. */
export function Following({ visit, onUnit, ...wanted }: Props) {
  const { t } = useLocale();
  const { people, dims, setDims } = usePeople(wanted);
  const [isTesting, setTesting] = useState(false);
  const hasSound = useSiren(ringingFor(people) ?? (isTesting ? "warning" : undefined));
  const staysAwake = useWakeLock();
  const [suspensions, dismiss] = useSuspensions();
  const isPinned = useIsPinned(people);
  const isQuiet = worstState(people) === "quiet" && !ringingFor(people);
  useDimming(dims && isQuiet && !isTesting && hasSound && suspensions.length === 0);
  useTabTitle(people);
  const [first] = people;
  const unit = first?.watched?.standing?.status.unit;
  useEffect(() => unit && onUnit(unit), [unit]);
  useEffect(() => {
    if (!isTesting) return;
    const timer = setTimeout(setTesting, TEST_MS, false);
    return () => clearTimeout(timer);
  }, [isTesting]);
  if (!first) return null;

  const test = () => {
    setTesting(true);
    scrollTo({ top: 0 });
  };
  const hasReadings = people.some(({ watched }) => watched?.standing?.status.reading);
  const chosenUnit = wanted.settings.unit;
  const screen = {
    ...{ visit, isTesting, isPinned },
    lapses: <PageNotes {...{ hasSound, suspensions, dismiss }} />,
    advice: !staysAwake && hasReadings && <Notice>{t("live-not-awake")}</Notice>,
    controls: <PageControls {...{ visit, people, chosenUnit, test, dims, setDims }} />,
  };
  return (
    <>
      {people.length > 1 ? (
        <Together {...screen} people={people} />
      ) : (
        <Alone {...screen} person={first} />
      )}
      {isPinned && <Pinned people={people} />}
    </>
  );
}
