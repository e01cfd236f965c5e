import { PageError } from "../page-error.ts";
import { patched } from "./patched.ts";

/**
 * The first part is enough for a plain export's first view, and traps where more is needed.
 * tools/bindgen/src/parts.rs makes the parts.
 */
export type ModulePart = "first" | "whole";

/** Does some work once. A failure is tried again. */
function once<T>(work: () => Promise<T>): () => Promise<T> {
  let result: Promise<T> | undefined;
  return () => {
    result ??= work().catch((error: unknown) => {
      result = undefined;
      throw error;
    });
    return result;
  };
}

async function download(url: URL): Promise<ArrayBuffer> {
  const bytes = await fetch(url)
    .then((response) => (response.ok ? response.arrayBuffer() : undefined))
    .catch(() => undefined);
  if (!bytes) throw new PageError("error-not-downloaded");
  return bytes;
}

async function compile(bytes: BufferSource): Promise<WebAssembly.Module> {
  try {
    return await WebAssembly.compile(bytes);
  } catch {
    throw new PageError("error-no-webassembly");
  }
}

const firstBytes = once(async () => {
  const bytes = await download(new URL("../../wasm/cpu-first.wasm", import.meta.url));
  // A host may answer with a page of its own, which must not be kept.
  const isModule = new TextDecoder().decode(bytes.slice(0, 4)) === "\0asm";
  if (!isModule) throw new PageError("error-not-downloaded");
  return bytes;
});

const modules = {
  first: once(async () => compile(await firstBytes())),
  whole: once(async () => {
    const rest = download(new URL("../../wasm/cpu-rest.wasm", import.meta.url));
    const whole = patched(...(await Promise.all([firstBytes(), rest])));
    if (!whole) throw new PageError("error-not-downloaded");
    return compile(whole);
  }),
};

/** The CPU module, downloaded and compiled once for all workers. */
export const cpuModule = (part: ModulePart): Promise<WebAssembly.Module> => modules[part]();
