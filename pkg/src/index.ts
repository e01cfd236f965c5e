export type * from "../wasm/cpu/types.js";
export type { FoundPatterns } from "./analysis.ts";
export {
  compare,
  findPatterns,
  lowLog,
  overview,
  scalogram,
  summarize,
  trace,
  traceView,
  visitSheet,
} from "./analysis.ts";
export type { ModelSettings, RunSettings } from "./engine.ts";
export { Engine } from "./engine.ts";
export { LowcastError } from "./error.ts";
export type { ForecastSettings } from "./forecasts.ts";
export { cardsInUse, curveAt, fit, forecast, modelCard, outlook, replay } from "./forecasts.ts";
export type { FollowOptions, Reply } from "./live.ts";
export { Follower, replyLimits, siteAddress } from "./live.ts";
export type { WasmSource } from "./module.ts";
export { init, loadLanguage, wasmUrl } from "./module.ts";
export { addNote, deleteNote, markPressure, mealLog, noteLog } from "./notes.ts";
export type { FileBytes, ReadOptions, SampleOptions } from "./records.ts";
export {
  fillRecord,
  findDisagreement,
  mergeRecords,
  readFiles,
  restoreRecord,
  sampleRecord,
} from "./records.ts";
