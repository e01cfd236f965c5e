// A policy can only be narrowed, so each visit is to one site, and another takes a reload.

export interface Connection {
  origin: string;
  /** As it was pasted, so it can hold the token too. */
  address: string;
  /** The address without a token. */
  shown: string;
  token: string;
}

export type Visit =
  | { kind: "site"; connection: Connection; remembered: boolean }
  | { kind: "demo" }
  | { kind: "form"; address: string };

/** "Erase everything" removes every key that starts with "lowcast". */
const CONNECTION = "lowcast.live.connection";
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
  const connection = passing ?? parsed(attempt(() => localStorage.getItem(CONNECTION)));
  if (connection) return { kind: "site", connection, remembered: !passing };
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

export function connect(connection: Connection, remember: boolean): void {
  localStorage.removeItem(CONNECTION);
  sessionStorage.setItem(LAST_ADDRESS, connection.shown);
  (remember ? localStorage : sessionStorage).setItem(CONNECTION, JSON.stringify(connection));
  reloadWithoutDemo();
}

export function disconnect(): void {
  attempt(() => localStorage.removeItem(CONNECTION));
  reloadWithoutDemo();
}
