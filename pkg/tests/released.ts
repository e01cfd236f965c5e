// A program written against the first release, which uses all that it exported. It is never adapted
// to a later one.
import type { FileBytes, ForecastSettings, Language, ReadOptions, Stretch } from "lowcast";
import * as lowcast from "lowcast";
import { openWebGpu, type WebGpu, WebGpuError } from "lowcast/webgpu";

function check(holds: unknown, what: string): void {
  if (!holds) throw new Error(what);
}

await lowcast.init(lowcast.wasmUrl);
const record = lowcast.sampleRecord({ seed: 2, days: 30, end: new Date(2025, 0, 15, 21) });
check(lowcast.restoreRecord(record.bytes).readings === record.readings, "restoreRecord");

const table = "time,glucose\n2025-01-15T21:05:00,120\n";
const file: FileBytes = { name: "more.csv", bytes: new TextEncoder().encode(table) };
const how: ReadOptions = { earlier: record, unit: "mg/dL", onProgress: (_: number) => {} };
const { notes, unit, record: longer } = await lowcast.readFiles([file], how);
check(longer.readings === record.readings + 1 && unit === "mg/dL", "readFiles");
check(
  notes.every(({ english, spanish }) => english && spanish),
  "notes",
);

check(lowcast.trace(record).mg_dl.length === record.readings, "trace");
const query = { from_s: record.first.elapsed_s, to_s: record.last.elapsed_s, max_points: 500 };
check(lowcast.traceView(record, query).thinned, "traceView");
check(lowcast.summarize(record, { kind: "last", days: 7 }).current.days === 7, "summarize");
check(lowcast.scalogram(record).rows.length > 0, "scalogram");

const found = lowcast.findPatterns(record, { max_depth: 3 });
const date = found.data().days[0]?.date ?? "";
check(found.text({ language: "es", unit: "mmol/L" }).outcomes.length === 3, "text");
check(found.dayHtml(date)?.includes("<svg") && found.html().includes("<html"), "html");
found.free();

const settings: ForecastSettings = { threshold_mg_dl: 72, bedtime_minute: 23 * 60, models: [] };
const forecasts = await lowcast.forecast(record, settings);
const tasks = forecasts.slice(0, 4).map(({ task }) => task);
check(tasks.join() === "low_night,low_30min,low_60min,low_24h", "forecast");
for (const { fact } of forecasts.flatMap(({ drivers }) => drivers)) {
  const during: Stretch | undefined = fact.kind === "movement" ? fact.during : undefined;
  check(during || fact.kind, "drivers");
}

const shares: number[] = [];
const onProgress = (share: number) => void shares.push(share);
const replay = await lowcast.replay(record, { ...settings, replay_days: 20, onProgress });
const covered = record.readings - replay.first_reading;
check(
  replay.tasks.every(({ probabilities }) => probabilities.length === covered),
  "replay",
);
check(replay.review.alarm_levels.length === 5 && replay.review.trend_alarms, "review");
check(shares.length > 0 && shares.every((share) => share >= 0 && share <= 1), "progress");

// A fall towards 72 mg/dL every four hours that goes on to a low only at 16:00, which a fit learns.
const rows = Array.from({ length: 40 * 288 }, (_, step) => {
  const isLow = step % 288 === 192 && Math.floor(step / 288) % 4 > 0;
  const time = new Date(Date.UTC(2024, 0, 1) + step * 300_000).toISOString().slice(0, 19);
  return `${time},${isLow ? 66 : 72 + 4 * Math.min(step % 48, 48 - (step % 48))}`;
});
const bytes = new TextEncoder().encode(["time,glucose", ...rows].join("\n"));
const regular = (await lowcast.readFiles([{ name: "regular.csv", bytes }])).record;
const { models } = await lowcast.fit(regular);
check(models.length > 0, "fit");
check(
  models.every((model) => lowcast.modelCard(model).fitted_to_a_person),
  "modelCard",
);
check(
  (await lowcast.cardsInUse(models)).some((card) => card.fitted_to_a_person),
  "cardsInUse",
);
check(
  (await lowcast.forecast(regular, { models })).some(({ fitted }) => fitted),
  "fitted",
);

const thrown: unknown = await lowcast.forecast(record, { threshold_mg_dl: 99 }).catch((e) => e);
const built = new lowcast.LowcastError({ kind: "device", en: "No.", es: "Que no." });
for (const error of [thrown, built]) {
  if (!(error instanceof lowcast.LowcastError)) throw error;
  const messages: Record<Language, string> = error.messages;
  const say = (language: Language): string => error.messages[language];
  check(say("en") === error.message && messages.es !== messages.en && error.kind, "errors");
}

const onCpu: WebGpu = { forecast: lowcast.forecast, replay: lowcast.replay };
const backend: WebGpu = await openWebGpu({ software: false }).catch((error: unknown) => {
  check(error instanceof WebGpuError && error.reason === "no_gpu", "openWebGpu");
  return onCpu;
});
check((await backend.forecast(record)).length === forecasts.length, "a back end");
console.log("done");
