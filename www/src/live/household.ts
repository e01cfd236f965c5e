import { PageError } from "../page-error.ts";

/** Each has a worker, and all of them share one screen. */
export const MOST_PEOPLE = 10;
/** As in the watcher's config. */
export const LONGEST_NAME = 40;

/** One person's way to their site. */
export interface Connection {
  /** It may be empty where nobody else is followed. */
  name: string;
  origin: string;
  /** As it was pasted, so it can hold the token too. */
  address: string;
  /** The address without a token. No two people have the same. */
  shown: string;
  token: string;
  /** Whether the address was typed in just now. */
  isNew: boolean;
}

function connectionOf(stored: Partial<Connection> | null): Connection | undefined {
  const { name = "", origin = "", address, shown = origin, token, isNew } = stored ?? {};
  // It goes into the policy, where a space or a star would let more through.
  const isOrigin = /^https?:\/\/[\w.:[\]-]+$/.test(origin);
  return isOrigin && typeof address === "string" && typeof token === "string"
    ? { name: String(name), origin, address, shown, token, isNew: isNew === true }
    : undefined;
}

/**
 * A stored list, or the one person that the first release stored. It is everyone or nobody, since a
 * screen that left one out would pass for the whole household's.
 */
export function parsedPeople(text: string | null | undefined): Connection[] | undefined {
  try {
    const people = [JSON.parse(text ?? "")].flat().map(connectionOf);
    return people.length > 0 && people.every((it) => it !== undefined) ? people : undefined;
  } catch {
    return undefined;
  }
}

/** The name without the spaces around it. Throws where it could not head an alert. */
export function checkedName(typed: string): string {
  const name = typed.trim();
  if (name !== "" && [...name].length <= LONGEST_NAME && !/[\p{Cc}\p{Cs}]/u.test(name)) return name;
  throw new PageError("live-bad-name", { most: String(LONGEST_NAME) });
}

const withoutScheme = ({ shown }: Connection) => shown.replace(/^https?:/, "");

/** Throws where one person's readings or alert could be taken for another's. */
export function checkPeople(people: Connection[]): void {
  if (people.length > MOST_PEOPLE)
    throw new PageError("live-too-many", { most: String(MOST_PEOPLE) });
  for (const [place, person] of people.entries()) {
    if (person.name !== "" || people.length > 1) checkedName(person.name);
    for (const earlier of people.slice(0, place)) {
      const { name } = person.isNew ? earlier : person;
      if (earlier.name.toLowerCase() === person.name.toLowerCase())
        throw new PageError("live-same-name", { name });
      if (withoutScheme(earlier) === withoutScheme(person))
        throw new PageError("live-same-site", { name });
    }
  }
}

/** With `person` in place of whoever had that site, or else at the end. */
export function withPerson(people: Connection[], person: Connection, site?: string): Connection[] {
  const place = people.findIndex(({ shown }) => shown === site);
  return place < 0 ? [...people, person] : people.with(place, person);
}
