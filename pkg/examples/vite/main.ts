import { type Forecast, findPatterns, forecast, init, readFiles, summarize } from "lowcast";

const input = document.querySelector("input") as HTMLInputElement;
const output = document.querySelector("pre") as HTMLPreElement;

input.addEventListener("change", async () => {
  await init();
  const { record } = await readFiles(input.files ?? []);
  const summary = summarize(record, { kind: "whole" });
  const { patterns } = findPatterns(record).data();
  const forecasts: Forecast[] = await forecast(record);
  output.textContent = JSON.stringify({ readings: record.readings, summary, patterns, forecasts });
});
