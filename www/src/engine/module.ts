import { wasmUrl } from "lowcast";
import { PageError } from "../page-error.ts";

let compiled: Promise<WebAssembly.Module> | undefined;

async function compile(): Promise<WebAssembly.Module> {
  const bytes = await fetch(wasmUrl)
    .then((response) => (response.ok ? response.arrayBuffer() : undefined))
    .catch(() => undefined);
  if (!bytes) throw new PageError("error-not-downloaded");
  try {
    return await WebAssembly.compile(bytes);
  } catch {
    throw new PageError("error-no-webassembly");
  }
}

/** The CPU module, downloaded and compiled once for all workers. A failure is tried again. */
export function cpuModule(): Promise<WebAssembly.Module> {
  compiled ??= compile().catch((error: unknown) => {
    compiled = undefined;
    throw error;
  });
  return compiled;
}
