// A policy can only be narrowed, so each visit is to one household's sites, and a change takes a reload.

import type { Unit } from "lowcast";
import { type Connection, checkPeople, parsedPeople } from "./household.ts";

export interface SiteVisit {
  kind: "site";
  people: Connection[];
  /** All of them or none, so that a reload never brings back a part of the household. */
  remembered: boolean;
}

export type Visit = SiteVisit | { kind: "demo" } | { kind: "form" };

/** "Erase everything" removes every key that starts with "lowcast". */
const CONNECTION = "lowcast.live.connection";
const UNIT = "lowcast.live.unit";
/** A line for each person: the address without its token, a space, and the name. */
const LAST_ADDRESS = "lowcast.live.address";

/** A browser that forbids storage throws on any use of it. */
function attempt<T>(use: () => T): T | undefined {
  try {
    return use();
  } catch {
    return undefined;
  }
}

const keptPeople = () => parsedPeople(attempt(() => localStorage.getItem(CONNECTION)));

/** What this load of the page is for. A token that was not to be kept is read once, and removed. */
export function takeVisit(): Visit {
  const url = new URL(location.href);
  const isDemo = url.searchParams.has("demo");
  if (url.searchParams.has("token")) {
    url.searchParams.delete("token");
    history.replaceState(null, "", url);
  }
  const passing = parsedPeople(attempt(() => sessionStorage.getItem(CONNECTION)));
  attempt(() => sessionStorage.removeItem(CONNECTION));
  if (isDemo) return { kind: "demo" };
  const kept = keptPeople();
  const people = passing ?? kept;
  return people ? { kind: "site", people, remembered: !!kept } : { kind: "form" };
}

/** Has the browser refuse the page, and its workers, every origin but its own and these sites'. */
export function confineTo(people: Connection[]): void {
  const policy = document.createElement("meta");
  policy.httpEquiv = "Content-Security-Policy";
  policy.content = ["connect-src 'self'", ...people.map(({ origin }) => origin)].join(" ");
  document.head.append(policy);
}

export function reloadWithoutDemo(): void {
  const url = new URL(location.href);
  url.searchParams.delete("demo");
  url.hash = "";
  // A reload would lose the tap that allows sound.
  location.replace(url);
}

export type Former = Pick<Connection, "name" | "shown">;

/** Those whom this tab followed before a reload or a disconnection, and who are not among `people`. */
export function formerPeople(people: Former[] = []): Former[] {
  const lines = attempt(() => sessionStorage.getItem(LAST_ADDRESS))?.split("\n") ?? [];
  return lines
    .map((line) => line.split(" "))
    .map(([shown = "", ...words]) => ({ shown, name: words.join(" ") }))
    .filter(({ shown }) => shown !== "" && !people.some((person) => person.shown === shown));
}

/** The household as it is now, which another tab may have changed. */
export function householdOf({ people, remembered }: SiteVisit): Connection[] {
  return ((remembered && keptPeople()) || people).map((person) => ({ ...person, isNew: false }));
}

/** Follows `people` in place of those `before`, from a fresh load. Throws where they cannot be. */
export function follow(people: Connection[], remember: boolean, before: Connection[] = []): void {
  checkPeople(people);
  const stored = JSON.stringify(people.map(({ isNew: _, ...person }) => person));
  const isSameFirst = keptPeople()?.[0]?.shown === people[0]?.shown;
  const lines = [...people, ...formerPeople([...people, ...before]).filter(({ name }) => name)];
  sessionStorage.setItem(LAST_ADDRESS, lines.map((it) => `${it.shown} ${it.name}`).join("\n"));
  sessionStorage.setItem(CONNECTION, JSON.stringify(people));
  if (remember) localStorage.setItem(CONNECTION, stored);
  else localStorage.removeItem(CONNECTION);
  if (!remember || !isSameFirst) localStorage.removeItem(UNIT);
  reloadWithoutDemo();
}

export function disconnect(): void {
  for (const key of [CONNECTION, UNIT]) attempt(() => localStorage.removeItem(key));
  reloadWithoutDemo();
}

const isRemembered = (visit: Visit) => visit.kind === "site" && visit.remembered;

/** The unit that the first remembered site showed last time, for as long as it does not answer. */
export function keptUnit(visit: Visit): Unit {
  const kept = isRemembered(visit) && attempt(() => localStorage.getItem(UNIT));
  return kept === "mmol/L" ? kept : "mg/dL";
}

export function keepUnit(visit: Visit, unit: Unit): void {
  if (isRemembered(visit)) attempt(() => localStorage.setItem(UNIT, unit));
}
