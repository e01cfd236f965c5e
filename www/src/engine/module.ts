import { LowcastError, wasmUrl } from "lowcast";

let compiled: Promise<WebAssembly.Module> | undefined;

async function compile(): Promise<WebAssembly.Module> {
  const bytes = await fetch(wasmUrl)
    .then((response) => (response.ok ? response.arrayBuffer() : undefined))
    .catch(() => undefined);
  if (!bytes) {
    throw new LowcastError({
      kind: "device",
      en: "Part of the page could not be downloaded. Check your connection and try again.",
      es: "No se pudo descargar una parte de la página. Comprueba la conexión y vuelve a intentarlo.",
    });
  }
  try {
    return await WebAssembly.compile(bytes);
  } catch {
    throw new LowcastError({
      kind: "device",
      en: "This browser cannot run Lowcast, which needs WebAssembly with SIMD. Update it or try another.",
      es: "Este navegador no puede ejecutar Lowcast, que necesita WebAssembly con SIMD. Actualízalo o prueba con otro.",
    });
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
