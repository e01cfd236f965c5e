// The household's file for `lowcast watch --config`, which watcher/src/household reads.

import type { Unit } from "lowcast";
import type { Locale } from "../ui/locale/index.ts";
import type { Choices } from "./choices.ts";
import type { Connection } from "./household.ts";

export const CONFIG_NAME = "lowcast.toml";
export const DRILL = `lowcast watch --config ${CONFIG_NAME} --test-alert`;
export const START = `lowcast watch --config ${CONFIG_NAME}`;

const CARER_NAMES = ["first", "second"];
const SCHEDULE = ["[[person.schedule]]", 'from = "22:00"', 'until = "07:00"', "low = 80"];

export interface Household {
  people: (Connection & Choices)[];
  /** One or two notifiers' addresses, in the order in which they are rung. */
  carers: string[];
  zone: string;
  /** Without one, each person's alerts are in their site's. */
  unit: Unit | undefined;
  holdsTokens: boolean;
}

/** JSON's escapes are TOML's too, but TOML also forbids DEL and half a surrogate pair. */
const quoted = (text: string) =>
  JSON.stringify(text.replace(/\p{Cs}/gu, "\ufffd")).replaceAll("\x7f", "\\u007f");

/** The file that is to hold that person's token, if they have one. It is a name on any system. */
export function tokenFile({ name, address, token }: Connection, place: number): string | undefined {
  if (token.trim() === "" && !/[?&]token=[^&#]/.test(address)) return undefined;
  const plain = name.normalize("NFD").replace(/\p{M}/gu, "").toLowerCase();
  return `${["token", place + 1, ...(plain.match(/[a-z0-9]+/g) ?? [])].join("-")}.txt`;
}

export function configText(household: Household, { t, language }: Locale): string {
  const { people, carers, zone, unit, holdsTokens } = household;
  const carerNames = CARER_NAMES.slice(0, carers.length);

  const siteLines = (person: Connection, place: number) => {
    // As it was pasted, so that a token within it is read as the page read it.
    const site = `site = ${quoted(holdsTokens ? person.address.trim() : person.shown)}`;
    if (holdsTokens) return person.token ? [site, `token = ${quoted(person.token)}`] : [site];
    const file = tokenFile(person, place);
    return file ? [site, `# ${t("live-file-token")}`, `token = { file = "${file}" }`] : [site];
  };
  const personLines = (person: Connection & Choices, place: number) => [
    "",
    "[[person]]",
    `name = ${quoted(person.name)}`,
    ...siteLines(person, place),
    `tz = ${quoted(zone)}`,
    ...(unit ? [`unit = ${quoted(unit)}`] : []),
    `# ${t("live-file-order")}`,
    `carers = [${carerNames.map(quoted).join(", ")}]`,
    `# ${t("live-file-limits")}`,
    `low = ${person.threshold}`,
    `sensitivity = ${person.sensitivity}`,
    `every_low = ${person.everyLow}`,
    `high = ${person.high ?? false}`,
    `high_minutes = ${person.highMinutes}`,
    `# ${t("live-file-schedule")}`,
    ...SCHEDULE.map((line) => `# ${line}`),
  ];
  const lines = [
    `# ${t("live-file-top")}`,
    `# ${t("live-config-drill")}`,
    `#   ${DRILL}`,
    `# ${t("live-config-start")}`,
    `#   ${START}`,
    `language = ${quoted(language)}`,
    "",
    `# ${t("live-file-carers")}`,
    "[carers]",
    ...carerNames.map((name, place) => `${name} = ${quoted(carers[place] ?? "")}`),
    ...people.flatMap(personLines),
  ];
  return `${lines.join("\n")}\n`;
}
