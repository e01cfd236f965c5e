// Each alarm has decided for its own person. This only orders them, for the one siren and screen.

import type { AlertKind, AlertState } from "lowcast";
import type { Person } from "./usePeople.ts";

/** The gravest first. A fresh low or warning outranks a failed poll, as it does for one person. */
const STATES: AlertState[] = ["low", "warning", "unreachable", "stale", "high", "quiet"];
/** Likewise. */
const TROUBLES: Record<AlertKind, number> = {
  urgent_low: 0,
  silence_after_low: 1,
  low: 2,
  warning: 3,
  frozen: 4,
  wrong_clock: 4,
  wrong_unit: 4,
  silence: 4,
  high: 5,
};

/** Someone whose site has yet to answer is not known to be well. */
const stateOf = ({ watched }: Person) => watched?.alert.state ?? "unreachable";

/** The worst person's state, once anyone has been judged. */
export function worstState(people: Person[]): AlertState | undefined {
  if (!people.some(({ watched }) => watched)) return undefined;
  return STATES.find((state) => people.some((person) => stateOf(person) === state));
}

const troubleOf = (person: Person) =>
  person.watched?.alert.trouble ?? (stateOf(person) === "quiet" ? undefined : "silence");

function rank(person: Person): number {
  const trouble = troubleOf(person);
  return trouble ? TROUBLES[trouble] : TROUBLES.high + 1;
}

const isRinging = ({ watched }: Person) => watched?.alert.awaits_answer === true;

/** Those who wait for an answer come first, and then the graver. */
export const mostPressingFirst = (people: Person[]): Person[] =>
  people.toSorted((a, b) => Number(isRinging(b)) - Number(isRinging(a)) || rank(a) - rank(b));

/** The gravest alert that waits for an answer. */
export function ringingFor(people: Person[]): AlertKind | undefined {
  const [first] = mostPressingFirst(people);
  return first && isRinging(first) ? (troubleOf(first) ?? "silence") : undefined;
}
