import { type ChildProcess, execFileSync, spawn } from "node:child_process";
import { once } from "node:events";
import { existsSync, writeFileSync } from "node:fs";
import { type AddressInfo, createServer } from "node:net";
import { join } from "node:path";
import { createInterface } from "node:readline";
import { lowcast, nativeChances } from "./support/command.ts";
import { expect, test } from "./support/fixture.ts";
import { expectChances } from "./support/forecasts.ts";
import { connect, entriesEnding, entry, FIVE_MINUTES } from "./support/nightscout.ts";

const SCRIPT = join(process.env.LOWCAST_SHARED ?? "", "tools/nightscout.sh");
/** Where `./dev test` has the servers installed. */
const FOLDER = process.env.LOWCAST_SERVERS ?? "";
const NTFY = join(FOLDER, "ntfy/bin/ntfy");

const children: ChildProcess[] = [];
const nightscout = (...args: string[]) => execFileSync(SCRIPT, args, { encoding: "utf8" });

async function freePort(): Promise<number> {
  const server = createServer().listen(0, "127.0.0.1");
  await once(server, "listening");
  const { port } = server.address() as AddressInfo;
  await once(server.close(), "close");
  return port;
}

test.beforeEach(() => {
  const isThere = FOLDER !== "" && existsSync(SCRIPT) && existsSync(NTFY);
  if (!isThere && process.env.CI) throw new Error("CI must have Nightscout and ntfy");
  test.skip(!isThere, "a real Nightscout and ntfy need LOWCAST_SHARED and micromamba");
});

test.afterEach(() => {
  for (const child of children.splice(0)) child.kill();
  if (FOLDER && existsSync(SCRIPT)) nightscout("stop", join(FOLDER, "nightscout"));
});

test("the page and watch follow a real Nightscout, and ntfy gets the alert", async ({
  page,
  origins,
}) => {
  // A first run installs Nightscout.
  test.setTimeout(900_000);
  const settings = ["ENABLE=cors careportal", "AUTH_DEFAULT_ROLES=denied"];
  const started = nightscout(
    "start",
    join(FOLDER, "nightscout"),
    `${await freePort()}`,
    ...settings,
  );
  const site = Object.fromEntries(started.split("\n").map((line) => line.split("=")));
  origins.push(site.URL);
  const upload = async (collection: string, rows: unknown[]) => {
    const headers = { "api-secret": site.API_SECRET_SHA1, "content-type": "application/json" };
    const request = { method: "POST", headers, body: JSON.stringify(rows) };
    expect((await fetch(`${site.URL}/api/v1/${collection}`, request)).status).toBe(200);
  };
  const endMs = Date.now() - FIVE_MINUTES;
  // More days than Nightscout gives unasked, and more rows than one page.
  const entries = entriesEnding([150, 146, 141], endMs, 18);
  for (let first = 0; first < entries.length; first += 500) {
    await upload("entries", entries.slice(first, first + 500));
  }
  const created_at = new Date(endMs - 6 * 86_400_000).toISOString();
  await upload("treatments", [{ eventType: "Meal Bolus", created_at, carbs: 45, insulin: 4 }]);
  const file = test.info().outputPath("entries.json");
  writeFileSync(file, JSON.stringify(entries));
  const [address, zone] = [`${site.URL}/?token=${site.TOKEN}`, ["--tz", "Europe/Madrid"]];
  await expect
    .poll(() => lowcast("readings", address, ...zone))
    .toBe(lowcast("readings", file, ...zone));
  const blocks = lowcast("patterns", address, "--format", "json", "--blocking", "time-of-day");
  expect(blocks).toContain('"carb_grams":45.0');

  const ntfy = `127.0.0.1:${await freePort()}`;
  const topic = `http://${ntfy}/bedside`;
  children.push(spawn(NTFY, ["serve", "--listen-http", ntfy], { stdio: "ignore" }));
  const messages = async (): Promise<{ title: string; priority: number; time: number }[]> => {
    const text = await (await fetch(`${topic}/json?poll=1&scheduled=1`)).text();
    return text.split("\n").flatMap((line) => (line ? [JSON.parse(line)] : []));
  };
  await expect(async () => expect(await messages()).toEqual([])).toPass();
  const lines: { state: string; glucose: number }[] = [];
  const watch = () => {
    const env = {
      ...process.env,
      LOWCAST_TOKEN: site.TOKEN,
      XDG_STATE_HOME: test.info().outputDir,
    };
    const args = ["watch", site.URL, "--every", "2", "--notify", topic, "--format", "json"];
    const child = spawn(process.env.LOWCAST_COMMAND ?? "", args, { env });
    createInterface(child.stdout).on("line", (line) => lines.push(JSON.parse(line)));
    children.push(child);
    return child;
  };
  const first = watch();

  await connect(page, site.URL, "wrong-0123456789abcdef");
  await expect(page.locator("[data-state=unreachable]")).toContainText("refused the token");
  await connect(page, site.URL, site.TOKEN);
  await expectChances(page, "cpu", nativeChances(file, ...zone));
  await expect(page.getByText("This token can change")).toHaveCount(0);
  await expect.poll(() => lines[0]).toMatchObject({ state: "quiet", glucose: 141 });

  await upload("entries", [entry(Date.now(), 62)]);
  await expect(page.locator("[data-state=low]")).toBeVisible({ timeout: 60_000 });
  const titled = async (title: string) => (await messages()).filter((it) => it.title === title);
  await expect.poll(() => titled("Lowcast: Low now")).toMatchObject([{ priority: 5 }]);

  // A restart repeats no alert, and puts the one delayed message off again.
  const dueS = async () => (await titled("Lowcast has stopped watching")).map(({ time }) => time);
  const [due = 0] = await dueS();
  expect(due).toBeGreaterThan(Date.now() / 1000 + 600);
  first.kill("SIGKILL");
  await once(first, "exit");
  const known = lines.length;
  watch();
  await expect.poll(() => lines[known]).toMatchObject({ state: "low", alert: false });
  await expect.poll(async () => (await dueS()).map((second) => second > due)).toEqual([true]);
  expect(await titled("Lowcast: Low now")).toHaveLength(1);

  lowcast("watch", "--test-alert", "--notify", topic, "--language", "fr");
  expect(await titled("Lowcast\u00a0: alerte de test")).toHaveLength(1);
});
