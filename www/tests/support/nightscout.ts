import { once } from "node:events";
import { createServer, type ServerResponse } from "node:http";
import type { AddressInfo } from "node:net";
import type { Page } from "@playwright/test";
import { test as base } from "./fixture.ts";

export const TOKEN = "reader-5ec2e75ec2e75ec2";
export const FIVE_MINUTES = 300_000;

export interface Entry {
  type: "sgv";
  date: number;
  /** Nightscout tells an upload from an earlier one by this. */
  dateString: string;
  sgv: number;
  utcOffset?: number;
}

export const entry = (date: number, sgv: number): Entry => ({
  type: "sgv",
  date,
  dateString: new Date(date).toISOString(),
  sgv,
});

/** Five-minute readings: `days` of a gentle wave, then `last`, the final one at `endMs`. */
export function entriesEnding(last: number[], endMs = Date.now(), days = 2): Entry[] {
  const wave = Array.from({ length: days * 288 }, (_, step) => 140 + 30 * Math.sin(step / 20));
  return [...wave.map(Math.round), ...last].map((sgv, index, all) =>
    entry(endMs - (all.length - 1 - index) * FIVE_MINUTES, sgv),
  );
}

/** Two hours that end at `sgv`. They flicker, since one value for an hour is a frozen sensor. */
export const steady = (sgv: number): number[] =>
  Array.from({ length: 24 }, (_, step) => sgv + ((step + 1) % 2));

/** A scripted Nightscout. Change its fields at any time. */
export class Scripted {
  url = "";
  entries: Entry[] = [];
  treatments: object[] = [];
  token = TOKEN;
  units = "mg/dl";
  cors = true;
  permissions = ["*:*:read"];
  /** Answers every request in place of the site. */
  answer: ((response: ServerResponse) => void) | undefined;
  readonly requests: { method: string; url: URL }[] = [];

  readonly #server = createServer((request, response) => {
    const url = new URL(request.url ?? "/", this.url);
    this.requests.push({ method: request.method ?? "", url });
    if (this.cors) response.setHeader("access-control-allow-origin", "*");
    // As Nightscout's replies can be, so that a page which used its cache would miss new readings.
    response.setHeader("cache-control", "max-age=3600");
    if (this.answer) return this.answer(response);
    if (url.searchParams.get("token") !== this.token) return response.writeHead(401).end("{}");
    return response.end(JSON.stringify(this.#body(url)));
  });

  #body({ pathname, searchParams }: URL): unknown {
    if (pathname.endsWith("status.json")) {
      const authorized = { permissionGroups: [this.permissions] };
      return { authorized, settings: { units: this.units } };
    }
    if (pathname.endsWith("treatments.json")) return this.treatments;
    const from = Number(searchParams.get("find[date][$gte]"));
    const before = Number(searchParams.get("find[date][$lt]") ?? Infinity);
    const rows = pathname.endsWith("sgv.json") ? this.entries : [];
    const wanted = rows.filter(({ date }) => date >= from && date < before);
    return wanted.toSorted((a, b) => b.date - a.date).slice(0, Number(searchParams.get("count")));
  }

  async start(): Promise<this> {
    await once(this.#server.listen(0, "127.0.0.1"), "listening");
    this.url = `http://127.0.0.1:${(this.#server.address() as AddressInfo).port}`;
    return this;
  }

  close(): void {
    this.#server.close();
    this.#server.closeAllConnections();
  }
}

export const test = base.extend<{ nightscout: Scripted }>({
  nightscout: async ({ origins }, use) => {
    const nightscout = await new Scripted().start();
    origins.push(nightscout.url);
    await use(nightscout);
    nightscout.close();
  },
});

export async function connect(page: Page, address: string, token = TOKEN, remember = false) {
  if (!page.url().includes("live.html")) await page.goto("./live.html");
  await page.locator("input[name=address]").fill(address);
  await page.locator("input[name=remember]").setChecked(remember);
  await page.locator("input[name=token]").fill(token);
  await Promise.all([page.waitForEvent("load"), page.keyboard.press("Enter")]);
}
