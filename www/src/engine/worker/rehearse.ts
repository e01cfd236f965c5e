import * as lowcast from "lowcast";
import type { Progress } from "./protocol.ts";

const DAYS = 15;

/**
 * Takes a made-up export as far as the first view, and keeps nothing. A browser compiles each
 * function at its first call, which would otherwise be most of the wait for the person's own.
 */
export async function rehearse(_: Progress, zone: string | undefined): Promise<void> {
  const end = new Date(2025, 0, 31, 21);
  const { wall_s, mg_dl } = lowcast.trace(lowcast.sampleRecord({ days: DAYS, end }));
  const row = (second: number, index: number) =>
    `${new Date(1000 * second).toISOString().slice(0, 19)},${mg_dl[index]}`;
  const file = new File([["time,glucose (mg/dL)", ...Array.from(wall_s, row)].join("\n")], "");
  const { record } = await lowcast.readFiles([file], { fallback_time_zone: zone });
  lowcast.overview(record);
  await lowcast.outlook(record);
}
