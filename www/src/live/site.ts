import type { Fault, Reply } from "lowcast";
import type { Connection } from "./household.ts";
import type { Limits, Source } from "./source.ts";
import { sharedForSite } from "./stored.ts";

const LOOPBACK = /^(localhost|127(\.\d+){3}|\[::1\])$/;
const LOCAL =
  /^((10|192\.168|172\.(1[6-9]|2\d|3[01]))(\.\d+){2,3}|[^.]+|.+\.(local|lan|home\.arpa))$/;
/** The browser would otherwise answer from its cache, with old readings. */
const PLAIN: RequestInit = {
  cache: "no-store",
  credentials: "omit",
  referrerPolicy: "no-referrer",
};

/** A breach of the policy is reported a moment after its request has failed. */
const BREACH_REPORT_MS = 100;

const isMixed = ({ protocol }: URL) => location.protocol === "https:" && protocol === "http:";

async function isRefusedLocally({ hostname }: URL): Promise<boolean> {
  if (!LOOPBACK.test(hostname) && !LOCAL.test(hostname)) return false;
  const own = LOOPBACK.test(hostname) ? "loopback-network" : "local-network";
  for (const name of [own, "local-network-access"] as unknown as PermissionName[]) {
    const permission = await navigator.permissions?.query({ name }).catch(() => undefined);
    if (permission) return permission.state === "denied";
  }
  return false;
}

/** Whether anything answers. It asks for nothing readable, and carries no token. */
async function probe(url: URL, request: RequestInit): Promise<"answer" | "redirect" | "nothing"> {
  // The page's policy lets it ask the site, so only a redirect to another origin can breach it.
  let isRedirected = false;
  const notice = ({ effectiveDirective, blockedURI }: SecurityPolicyViolationEvent) => {
    // It names the address first asked, which tells this breach from one of another person's site.
    const isOwn = `${blockedURI}/`.startsWith(`${url.origin}/`);
    isRedirected ||= effectiveDirective === "connect-src" && isOwn;
  };
  document.addEventListener("securitypolicyviolation", notice);
  const options: RequestInit = { ...request, mode: "no-cors", redirect: "follow" };
  const response = await fetch(url.origin + url.pathname, options).catch(() => undefined);
  if (!response) await new Promise((resolve) => setTimeout(resolve, BREACH_REPORT_MS));
  document.removeEventListener("securitypolicyviolation", notice);
  return response ? "answer" : isRedirected ? "redirect" : "nothing";
}

/** A browser throws the same for every cause, so they are told apart here. */
async function diagnose(url: URL, request: RequestInit, hasWorked: boolean): Promise<Fault> {
  const found = await probe(url, request);
  if (found === "redirect") return "redirected";
  // A proxy's error page lacks the CORS header too, and its status cannot be read.
  if (found === "answer") return hasWorked ? "server_error" : "cors_off";
  if (await isRefusedLocally(url)) return "local_network_refused";
  return isMixed(url) && !LOOPBACK.test(url.hostname) ? "plain_http" : "no_connection";
}

async function read(response: Response, mostBytes: number): Promise<Reply | Fault> {
  const pieces: BlobPart[] = [];
  const reader = response.body?.getReader();
  for (let size = 0, piece = await reader?.read(); piece?.value; piece = await reader?.read()) {
    size += piece.value.length;
    if (size > mostBytes) return reader?.cancel().then(() => "too_large" as const) ?? "too_large";
    pieces.push(piece.value);
  }
  const body = new Uint8Array(await new Blob(pieces).arrayBuffer());
  const retryAfterS = Number(response.headers.get("retry-after"));
  return {
    status: response.status,
    body,
    retry_after_s: retryAfterS > 0 ? retryAfterS : undefined,
  };
}

/** One person's site. */
export function siteSource({ address, shown, token }: Connection): Source {
  let hasWorked = false;
  async function carry(text: string, limits: Limits): Promise<Reply | Fault> {
    const url = new URL(text);
    const signal = AbortSignal.timeout(limits.seconds * 1000);
    const isLocalHttp = isMixed(url) && !LOOPBACK.test(url.hostname);
    const request = { ...PLAIN, signal, ...(isLocalHttp && { targetAddressSpace: "local" }) };
    const response = await fetch(url, { ...request, redirect: "manual" }).catch(() => undefined);
    if (!response) return signal.aborted ? "timed_out" : diagnose(url, request, hasWorked);
    if (response.type === "opaqueredirect") return "redirected";
    hasWorked ||= response.ok;
    return read(response, limits.bytes).catch(() => (signal.aborted ? "timed_out" : "cut_short"));
  }
  return { address, token, quiet: sharedForSite("quiet", shown), carry, nowMs: () => Date.now() };
}
