import type { ReviewedReplay, Trace } from "lowcast";
import { wallText } from "../locale/index.ts";

/** A few milliseconds of work, after which the page gets a turn. */
const ROWS_AT_ONCE = 4000;

/** A row a reading, as `lowcast forecast --format csv` prints it. */
export async function forecastCsv(trace: Trace, replay: ReviewedReplay): Promise<Blob> {
  const { tasks, first_reading } = replay;
  const row = (index: number) => {
    const chances = tasks.map(({ probabilities }) => {
      const probability = probabilities[index - first_reading] ?? Number.NaN;
      return Number.isNaN(probability) ? "" : probability.toFixed(6);
    });
    return `${wallText(trace.wall_s[index] ?? 0)},${trace.mg_dl[index]},${chances.join()}\n`;
  };
  const parts: BlobPart[] = [`time,glucose,${tasks.map(({ task }) => task).join()}\n`];
  for (let start = 0; start < trace.mg_dl.length; start += ROWS_AT_ONCE) {
    const length = Math.min(ROWS_AT_ONCE, trace.mg_dl.length - start);
    parts.push(new Blob([Array.from({ length }, (_, step) => row(start + step)).join("")]));
    await new Promise((resume) => setTimeout(resume));
  }
  return new Blob(parts);
}
