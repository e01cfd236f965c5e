import { wasmUrl } from "lowcast";
import { PageError } from "../page-error.ts";

async function download(): Promise<ArrayBuffer> {
  const bytes = await fetch(wasmUrl)
    .then((response) => (response.ok ? response.arrayBuffer() : undefined))
    .catch(() => undefined);
  // A host may answer with a page of its own.
  if (bytes && new TextDecoder().decode(bytes.slice(0, 4)) === "\0asm") return bytes;
  throw new PageError("error-not-downloaded");
}

async function compile(bytes: BufferSource): Promise<WebAssembly.Module> {
  try {
    return await WebAssembly.compile(bytes);
  } catch {
    throw new PageError("error-no-webassembly");
  }
}

let compiled: Promise<WebAssembly.Module> | undefined;

/** The CPU module, downloaded and compiled once for all workers. A failure is tried again. */
export function cpuModule(): Promise<WebAssembly.Module> {
  compiled ??= download()
    .then(compile)
    .catch((error: unknown) => {
      compiled = undefined;
      throw error;
    });
  return compiled;
}
