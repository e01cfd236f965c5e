import { execFileSync } from "node:child_process";

/** Runs the native command, which `./dev test` builds and names in LOWCAST_COMMAND. */
export function lowcast(...args: string[]): string {
  const command = process.env.LOWCAST_COMMAND;
  if (!command) throw new Error("Set LOWCAST_COMMAND to the built `lowcast`, or run ./dev test.");
  return execFileSync(command, args, { encoding: "utf8", maxBuffer: 1 << 28, stdio: "pipe" });
}

/** Each task's chance at every reading, NaN where none is made, as the command gives them. */
export function nativeReplay(...args: string[]): Record<string, number[]> {
  const [header = [], ...rows] = lowcast("forecast", ...args, "--format", "csv")
    .trim()
    .split(/\r?\n/)
    .map((line) => line.split(","));
  const column = (index: number) => rows.map((row) => Number.parseFloat(row[index] ?? ""));
  return Object.fromEntries(header.map((task, index) => [task, column(index)]).slice(2));
}

/** The chances that the command gives at the last reading. */
export function nativeChances(...args: string[]): Record<string, number> {
  const last = Object.entries(nativeReplay(...args)).map(([task, all]) => [task, all.at(-1)]);
  return Object.fromEntries(last.filter(([, chance]) => !Number.isNaN(chance)));
}
