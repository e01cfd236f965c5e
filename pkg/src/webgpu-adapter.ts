/** The GPU cannot be used, or can no longer be trusted. */
export class WebGpuError extends Error {
  override readonly name = "WebGpuError";
  readonly reason: "no_gpu" | "gpu_mismatch" | "gpu_failed";

  constructor(reason: WebGpuError["reason"], message: string, options?: ErrorOptions) {
    super(message, options);
    this.reason = reason;
  }
}

export async function requireAdapter(acceptSoftware: boolean): Promise<void> {
  const adapter = await globalThis.navigator?.gpu
    ?.requestAdapter({ powerPreference: "high-performance" })
    .catch(() => null);
  if (!adapter) throw new WebGpuError("no_gpu", "This browser offers no WebGPU adapter.");
  const { isFallbackAdapter, architecture } = adapter.info;
  if (!acceptSoftware && (isFallbackAdapter || architecture === "swiftshader")) {
    throw new WebGpuError("no_gpu", "The only WebGPU adapter is emulated in software.");
  }
}
