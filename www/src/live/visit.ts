// A policy can only be narrowed, so each visit is to one site, and another takes a reload.

import type { Unit } from "lowcast";

export interface Connection {
  origin: string;
  /** As it was pasted, so it can hold the token too. */
  address: string;
  /** The address without a token. */
  shown: string;
  token: string;
}

export type Visit =
  /** It is new where the address was typed in just now. */
  | { kind: "site"; connection: Connection; remembered: boolean; isNew: boolean }
  | { kind: "demo" }
  | { kind: "form"; address: string };

/** "Erase everything" removes every key that starts with "lowcast". */
const CONNECTION = "lowcast.live.connection";
const UNIT = "lowcast.live.unit";
const LAST_ADDRESS = "lowcast.live.address";

/** A browser that forbids storage throws on any use of it. */
function attempt<T>(use: () => T): T | undefined {
  try {
    return use();
  } catch {
    return undefined;
  }
}

function parsed(text: string | null | undefined): Connection | undefined {
  const stored: Partial<Connection> | undefined = attempt(() => JSON.parse(text ?? ""));
  const { origin = "", address, shown = origin, token } = stored ?? {};
  // It goes into the policy, where a space or a star would let more through.
  const isOrigin = /^https?:\/\/[\w.:[\]-]+$/.test(origin);
  return isOrigin && typeof address === "string" && typeof token === "string"
    ? { origin, address, shown, token }
    : undefined;
}

/** What this load of the page is for. A token that was not to be kept is read once, and removed. */
export function takeVisit(): Visit {
  const url = new URL(location.href);
  const isDemo = url.searchParams.has("demo");
  if (url.searchParams.has("token")) {
    url.searchParams.delete("token");
    history.replaceState(null, "", url);
  }
  const passing = parsed(attempt(() => sessionStorage.getItem(CONNECTION)));
  attempt(() => sessionStorage.removeItem(CONNECTION));
  if (isDemo) return { kind: "demo" };
  const kept = parsed(attempt(() => localStorage.getItem(CONNECTION)));
  const connection = passing ?? kept;
  if (connection) return { kind: "site", connection, remembered: !!kept, isNew: !!passing };
  return { kind: "form", address: attempt(() => sessionStorage.getItem(LAST_ADDRESS)) ?? "" };
}

/** Has the browser refuse the page, and its workers, every origin but its own and this one. */
export function confineTo(origin: string | undefined): void {
  const policy = document.createElement("meta");
  policy.httpEquiv = "Content-Security-Policy";
  policy.content = `connect-src 'self' ${origin ?? ""}`;
  document.head.append(policy);
}

export function reloadWithoutDemo(): void {
  const url = new URL(location.href);
  url.searchParams.delete("demo");
  url.hash = "";
  // A reload would lose the tap that allows sound.
  location.replace(url);
}

function forget(): void {
  for (const key of [CONNECTION, UNIT]) localStorage.removeItem(key);
}

export function connect(connection: Connection, remember: boolean): void {
  forget();
  sessionStorage.setItem(LAST_ADDRESS, connection.shown);
  sessionStorage.setItem(CONNECTION, JSON.stringify(connection));
  if (remember) localStorage.setItem(CONNECTION, JSON.stringify(connection));
  reloadWithoutDemo();
}

export function disconnect(): void {
  attempt(forget);
  reloadWithoutDemo();
}

const isRemembered = (visit: Visit) => visit.kind === "site" && visit.remembered;

/** The unit that a remembered site showed last time, for as long as it does not answer. */
export function keptUnit(visit: Visit): Unit {
  const kept = isRemembered(visit) && attempt(() => localStorage.getItem(UNIT));
  return kept === "mmol/L" ? kept : "mg/dL";
}

export function keepUnit(visit: Visit, unit: Unit): void {
  if (isRemembered(visit)) attempt(() => localStorage.setItem(UNIT, unit));
}
