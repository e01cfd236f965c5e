import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { init, sampleRecord, trace } from "../pkg/src/index.ts";
import { WORK_FOLDER } from "./timing.ts";

await init();

const readings = (days: number) => trace(sampleRecord({ days, end: new Date(2025, 5, 30, 21) }));

function write(name: string, content: string): string {
  writeFileSync(join(WORK_FOLDER, name), content);
  return name;
}

/** The made-up sample as a plain table, a reading every five minutes. */
export function table(days: number): string {
  const { wall_s, mg_dl } = readings(days);
  const row = (second: number, index: number) =>
    `${new Date(1000 * second).toISOString().slice(0, 19)},${mg_dl[index]}`;
  return write(`${days}-days.csv`, ["time,glucose (mg/dL)", ...Array.from(wall_s, row)].join("\n"));
}

/** 2,000 days of 96 points, an hour apart, and the 16 scales of the scalogram network. */
export function windows(): string {
  const { mg_dl } = readings(90);
  const points = 96;
  const values = Array.from({ length: 2000 * points }, (_, index) => {
    const [window, point] = [Math.floor(index / points), index % points];
    return mg_dl[12 * window + 3 * point];
  });
  const scales = Array.from({ length: 16 }, (_, place) => Math.round(16 * 32 ** (place / 15)) / 16);
  return write("windows.json", JSON.stringify({ batch_rows: 256, points, scales, values }));
}
