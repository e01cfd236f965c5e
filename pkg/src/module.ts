import instantiate, { type Language, load_language } from "../wasm/cpu/cpu.js";
import { invalidSetting, rethrow } from "./error.ts";

/** Where the CPU module lies. Bundlers copy the file and rewrite the address. */
export const wasmUrl: URL = new URL("../wasm/cpu/cpu_bg.wasm", import.meta.url);

export type WasmSource = URL | string | BufferSource | WebAssembly.Module;

interface NodeProcess {
  getBuiltinModule(name: "node:fs"): { readFileSync(path: URL): BufferSource };
}

/** Node's `fetch` reads no files. Reaching `node:fs` this way keeps it from bundlers. */
function readIfFile(source: WasmSource): WasmSource {
  const { process } = globalThis as { process?: NodeProcess };
  if (!process || !(source instanceof URL) || source.protocol !== "file:") return source;
  return process.getBuiltinModule("node:fs").readFileSync(source);
}

let loading: Promise<unknown> | undefined;
let loaded = false;

/** Loads the CPU module. Await it before anything else; calling it again does nothing. */
export async function init(source: WasmSource = wasmUrl): Promise<void> {
  loading ??= instantiate({ module_or_path: readIfFile(source) });
  try {
    await loading;
    loaded = true;
  } finally {
    if (!loaded) loading = undefined;
  }
}

/** Calls into the CPU module. */
export function call<T>(exported: () => T): T {
  if (!loaded) throw new Error("Lowcast is not loaded: await init() first.");
  try {
    return exported();
  } catch (thrown) {
    rethrow(thrown);
  }
}

/**
 * Gives the module a language besides English and Spanish, for errors, import notes and pattern
 * reports. `text` is the content of `lowcast/locales/LANGUAGE.ftl`. Needs `init`.
 */
export function loadLanguage(language: Language, text: string): void {
  if (typeof text !== "string") throw invalidSetting("A language's text must be a string");
  call(() => load_language(JSON.stringify(String(language)), text));
}

/** JSON would turn NaN into null, which reads as "use the default". */
export function json(settings: object | null): string {
  return JSON.stringify(settings, (key, value) => {
    if (typeof value !== "number" || Number.isFinite(value)) return value;
    throw invalidSetting(`invalid setting: ${key} is ${value}`);
  });
}

/** wasm-bindgen would read any other value as zeros, or as nothing. */
export function checkedBytes(value: unknown, what: string): Uint8Array {
  if (Object.prototype.toString.call(value) === "[object Uint8Array]") return value as Uint8Array;
  throw invalidSetting(`${what} must be a Uint8Array`);
}

export const bytesOf = (record: { bytes: Uint8Array }): Uint8Array =>
  checkedBytes(record?.bytes, "A record's `bytes`");
