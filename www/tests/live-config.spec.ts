// The file that the live page writes, given to the real command.
import { execFile, spawn } from "node:child_process";
import { writeFileSync } from "node:fs";
import { createInterface } from "node:readline";
import { promisify } from "node:util";
import AxeBuilder from "@axe-core/playwright";
import type { Page } from "@playwright/test";
import { expect } from "./support/fixture.ts";
import { addPerson, choose, test } from "./support/household.ts";
import { connect, entriesEnding, Scripted, steady } from "./support/nightscout.ts";
import { button, downloaded } from "./support/storage.ts";

const COMMAND = process.env.LOWCAST_COMMAND ?? "";
/** Each would end a string or start a setting, if it were not escaped. */
const ANA = 'Añá "A" \\ #1 😀';
const LEO = '" \' """ [carers] low = 54';

/** Stands in for the carers' phones. */
let phones: Scripted;
test.beforeEach(async () => {
  phones = await new Scripted().start();
  phones.answer = (response) => response.end("{}");
});
test.afterEach(() => phones.close());

async function save(page: Page): Promise<string> {
  await page.locator("input[name=carer-1]").fill(`${phones.url}/mum`);
  const text = await downloaded(page, "lowcast.toml");
  expect(text).not.toContain("ntfy.sh");
  writeFileSync(test.info().outputPath("lowcast.toml"), text);
  return text;
}

/** Runs the watcher on the saved file until it has come to these states. */
async function expectWatched(expected: Record<string, string>): Promise<void> {
  const args = ["watch", "--config", test.info().outputPath("lowcast.toml"), "--format", "json"];
  const env = { ...process.env, XDG_STATE_HOME: test.info().outputDir };
  const child = spawn(COMMAND, args, { env });
  let complaints = "";
  child.stderr.on("data", (text) => {
    complaints += text;
  });
  const states: Record<string, string> = {};
  createInterface(child.stdout).on("line", (line) => {
    const { name, state } = JSON.parse(line);
    states[name] = state;
  });
  try {
    await expect.poll(() => (child.exitCode === null ? states : complaints)).toEqual(expected);
  } finally {
    child.kill("SIGKILL");
  }
}

test("the watcher follows the page's people by their limits, with tokens in the file or beside it", async ({
  page,
  sites: { Ana, Leo },
}) => {
  Ana.token = 'se"cr\\et';
  await page.goto("./live.html");
  await page.locator("input[name=person]").fill(ANA);
  await connect(page, Ana.url, Ana.token);
  await addPerson(page, LEO, `${Leo.url}/?token=${Leo.token}`, "");
  await page.getByLabel("Count as low under").selectOption("90");
  await choose(page, LEO);
  await page.getByLabel("Sound for a high over").selectOption("250");
  await page.getByLabel("Once it has lasted").selectOption("15");
  await page.getByText("Write the config").click();
  await expect(page.locator("input[name=carer-1]")).toHaveValue("");
  await button(page, "Make a new topic").click();
  await expect(page.locator("input[name=carer-1]")).toHaveValue(/\/lowcast-[0-9a-f]{24}$/);
  await page.locator("input[name=carer-2]").fill("dad");
  await button(page, "lowcast.toml").click();
  await expect(page.getByRole("alert")).toContainText("Write a phone's address as");
  await page.locator("input[name=carer-2]").fill(`${phones.url}/dad`);

  // The command goes by the real clock. Neither would be an alert by the usual limits.
  Ana.entries = entriesEnding(steady(85), Date.now(), 0);
  Leo.entries = entriesEnding(steady(300), Date.now(), 0);
  const states = { [ANA]: "low", [LEO]: "high" };
  const text = await save(page);
  expect(text).not.toMatch(/reader-of|cr\\/);
  expect(text).toContain('carers = ["first", "second"]');
  const files = ["token-1-ana-a-1.txt", "token-2-carers-low-54.txt"];
  for (const file of files) await expect(page.getByText(`make a file ${file}`)).toBeVisible();
  expect((await new AxeBuilder({ page }).analyze()).violations).toEqual([]);

  await page.getByLabel("Put the sites' tokens in the file").check();
  await save(page);
  await expectWatched(states);

  writeFileSync(test.info().outputPath("lowcast.toml"), text);
  for (const [place, { token }] of [Ana, Leo].entries())
    writeFileSync(test.info().outputPath(files[place] ?? ""), `${token}\n`);
  await expectWatched(states);
});

test("one person's file passes in each language, and so does its schedule", async ({
  page,
  sites: { Ana },
}) => {
  await connect(page, Ana.url, Ana.token);
  await page.getByRole("radio", { name: "mmol/L" }).check();
  await page.getByText("Write the config").click();
  await page.getByLabel("Name", { exact: true }).fill("Ana");
  await page.locator("input[name=tokens]").check();
  for (const language of ["es", "de", "fr", "en"]) {
    await page.locator(".shell-language").selectOption(language);
    await expect(page.locator("html")).toHaveAttribute("lang", language);
    const text = await save(page);
    expect(text).toContain(`language = "${language}"`);
    expect(text).toContain('unit = "mmol/L"');
    const scheduled = text.replace(/^# (?=\[\[|\w+ = )/gm, "");
    expect(scheduled).toContain("\n[[person.schedule]]\nfrom");
    const file = test.info().outputPath("lowcast.toml");
    writeFileSync(file, scheduled);
    phones.requests.length = 0;
    await promisify(execFile)(COMMAND, ["watch", "--config", file, "--test-alert"]);
    expect(phones.requests.map(({ method }) => method)).toEqual(["POST"]);
  }
});
