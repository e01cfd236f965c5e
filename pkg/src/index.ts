export type * from "../wasm/cpu/lowcast.js";
export { LowcastError } from "./error.ts";
