import { type ChildProcess, execFileSync, spawn } from "node:child_process";
import { once } from "node:events";
import { existsSync, readdirSync, readFileSync, writeFileSync } from "node:fs";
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

async function startNightscout() {
  const settings = ["ENABLE=cors careportal", "AUTH_DEFAULT_ROLES=denied"];
  const port = `${await freePort()}`;
  const started = nightscout("start", join(FOLDER, "nightscout"), port, ...settings);
  const site = Object.fromEntries(started.split("\n").map((line) => line.split("=")));
  const upload = async (collection: string, rows: unknown[]) => {
    const headers = { "api-secret": site.API_SECRET_SHA1, "content-type": "application/json" };
    const request = { method: "POST", headers, body: JSON.stringify(rows) };
    expect((await fetch(`${site.URL}/api/v1/${collection}`, request)).status).toBe(200);
  };
  return { site, upload };
}

interface Message {
  title?: string;
  priority: number;
  time: number;
  actions?: { url: string; method: string; headers: Record<string, string>; body: string }[];
}

/** Gives the server's address, and the messages of a topic that have a title, delayed ones too. */
async function startNtfy() {
  const host = `127.0.0.1:${await freePort()}`;
  // The test's own reading would run into the limit that the watcher keeps to.
  const exempt = ["--visitor-request-limit-exempt-hosts", "127.0.0.1"];
  children.push(spawn(NTFY, ["serve", "--listen-http", host, ...exempt], { stdio: "ignore" }));
  const titled = async (topic: string, title: string): Promise<Message[]> => {
    const text = await (await fetch(`http://${host}/${topic}/json?poll=1&scheduled=1`)).text();
    const all: Message[] = text.split("\n").flatMap((line) => (line ? [JSON.parse(line)] : []));
    return all.filter((message) => message.title === title);
  };
  await expect(async () => expect(await titled("mum", "")).toEqual([])).toPass();
  return { ntfy: `http://${host}`, titled };
}

/** Puts the stored alarm's own clock forward, as if it had been that much longer since it rang. */
function skipAhead(seconds: number) {
  const folder = join(test.info().outputDir, "lowcast");
  const [name = ""] = readdirSync(folder).filter((file) => /^watch-.*\.json$/.test(file));
  const kept = JSON.parse(readFileSync(join(folder, name), "utf8"));
  kept.alarm.memory.clock.ahead_s += seconds;
  writeFileSync(join(folder, name), JSON.stringify(kept));
}

/** `restart` is a `kill -9`, and waits for the first line after it. */
function startWatch(site: Record<string, string>, ...flags: string[]) {
  const lines: { state: string; glucose: number; alert: boolean; snoozed_s: number | null }[] = [];
  const env = { ...process.env, LOWCAST_TOKEN: site.TOKEN, XDG_STATE_HOME: test.info().outputDir };
  const args = ["watch", site.URL ?? "", "--every", "2", "--format", "json", ...flags];
  const start = () => {
    const child = spawn(process.env.LOWCAST_COMMAND ?? "", args, { env });
    createInterface(child.stdout).on("line", (line) => lines.push(JSON.parse(line)));
    children.push(child);
    return child;
  };
  let running = start();
  const stop = async (signal: NodeJS.Signals) => {
    running.kill(signal);
    await once(running, "close");
  };
  const restart = async (skippedS = 0) => {
    await stop("SIGKILL");
    if (skippedS > 0) skipAhead(skippedS);
    const known = lines.length;
    running = start();
    await expect.poll(() => lines[known]).toBeDefined();
    return lines[known];
  };
  return { lines, stop, restart };
}

test("the page and watch follow a real Nightscout, and ntfy gets the alert", async ({
  page,
  origins,
}) => {
  // A first run installs Nightscout.
  test.setTimeout(900_000);
  const { site, upload } = await startNightscout();
  origins.push(site.URL);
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

  const { ntfy, titled } = await startNtfy();
  const { lines, restart } = startWatch(site, "--notify", `${ntfy}/bedside`);

  await connect(page, site.URL, "wrong-0123456789abcdef");
  await expect(page.locator("[data-state=unreachable]")).toContainText("refused the token");
  await connect(page, site.URL, site.TOKEN);
  await expectChances(page, "cpu", nativeChances(file, ...zone));
  await expect(page.getByText("This token can change")).toHaveCount(0);
  await expect.poll(() => lines[0]).toMatchObject({ state: "quiet", glucose: 141 });

  // A dose logged west of UTC must move no reading.
  const dose = { eventType: "Correction Bolus", insulin: 2, utcOffset: -300 };
  await upload("treatments", [{ ...dose, created_at: new Date().toISOString() }]);
  await upload("entries", [{ ...entry(Date.now(), 58), utcOffset: -300 }]);
  await expect(page.locator("[data-state=low]")).toBeVisible({ timeout: 60_000 });
  await expect.poll(() => titled("bedside", "Lowcast: Low now")).toMatchObject([{ priority: 5 }]);

  // A restart repeats no alert, and puts the one delayed message off again.
  const dueS = async () =>
    (await titled("bedside", "Lowcast has stopped watching")).map(({ time }) => time);
  const [due = 0] = await dueS();
  expect(due).toBeGreaterThan(Date.now() / 1000 + 600);
  expect(await restart()).toMatchObject({ state: "low", alert: false });
  await expect.poll(async () => (await dueS()).map((second) => second > due)).toEqual([true]);
  expect(await titled("bedside", "Lowcast: Low now")).toHaveLength(1);

  lowcast("watch", "--test-alert", "--notify", `${ntfy}/bedside`, "--language", "fr");
  const [drill] = await titled("bedside", "Lowcast\u00a0: alerte de test");
  expect(drill?.actions).toMatchObject([{ label: "Je m'en occupe" }]);
});

test("an urgent low rings, escalates, repeats, is answered and ends, through a kill at each step", async () => {
  test.setTimeout(900_000);
  const { site, upload } = await startNightscout();
  const { ntfy, titled } = await startNtfy();
  const endMs = Date.now() - 60_000;
  await upload("entries", entriesEnding([100, 85, 70, 58, 50], endMs, 1));
  const carers = ["--notify", `${ntfy}/mum`, "--notify", `${ntfy}/dad`];
  const { lines, stop, restart } = startWatch(
    site,
    ...carers,
    "--name",
    "Zoë",
    "--escalate-urgent",
    "1",
  );
  const counts = async (title: string) =>
    Promise.all(["mum", "dad"].map(async (topic) => (await titled(topic, `Zoë: ${title}`)).length));
  const step = async (title: string, expected: number[], skippedS = 0) => {
    await expect.poll(() => counts(title), { timeout: 150_000 }).toEqual(expected);
    // The watcher must have heard that the post arrived, or it would rightly try again.
    await new Promise((resolve) => setTimeout(resolve, 2000));
    const line = await restart(skippedS);
    expect(line?.alert).toBe(false);
    return line;
  };
  // The second carer is due after a minute and the repeat after three. Most of each wait is skipped,
  // and the running watcher keeps the time of the rest.
  const [beforeCallS, beforeRepeatS] = [50, 100];
  await step("Urgent low", [1, 0], beforeCallS);
  await step("Urgent low", [1, 1], beforeRepeatS);
  await step("Urgent low", [2, 2]);
  const rings = await titled("mum", "Zoë: Urgent low");
  expect(rings.map(({ priority }) => priority)).toEqual([5, 5]);
  const waitedS = (rings[1]?.time ?? 0) - (rings[0]?.time ?? 0);
  expect(waitedS + beforeCallS + beforeRepeatS).toBeGreaterThan(170);

  const [button] = (await titled("dad", "Zoë: Urgent low"))[0]?.actions ?? [];
  const { url = "", ...request } = button ?? {};
  expect((await fetch(url, request)).status).toBe(200);
  expect((await step("Answered (Urgent low)", [1, 1]))?.snoozed_s).toBeGreaterThan(1500);

  await upload("entries", [entry(endMs + 270_000, 72)]);
  await step("The low is over", [1, 1]);
  expect((await titled("dad", "Zoë: The low is over"))[0]?.priority).toBe(2);
  expect([await counts("Urgent low"), lines.at(-1)?.glucose]).toEqual([[2, 2], 72]);

  await expect.poll(() => titled("mum", "Lowcast has stopped watching Zoë")).toHaveLength(1);
  await stop("SIGTERM");
  expect(await counts("stopped on purpose")).toEqual([1, 0]);
  expect(await titled("mum", "Lowcast has stopped watching Zoë")).toEqual([]);
});
