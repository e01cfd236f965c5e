// node node.mjs EXPORT...
import { readFile } from "node:fs/promises";
import { findPatterns, forecast, init, LowcastError, readFiles, summarize } from "lowcast";

await init();
const files = await Promise.all(
  process.argv.slice(2).map(async (name) => ({ name, bytes: await readFile(name) })),
);
try {
  const { record } = await readFiles(files);
  const summary = summarize(record, { kind: "whole" });
  const { patterns } = findPatterns(record).data();
  const forecasts = await forecast(record);
  console.log(JSON.stringify({ readings: record.readings, summary, patterns, forecasts }));
} catch (error) {
  if (!(error instanceof LowcastError)) throw error;
  console.error(`${error.kind}: ${error.message}`);
  process.exitCode = 1;
}
