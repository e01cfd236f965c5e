// Stands in for lowcast/webgpu while `./dev serve` is still building that module.
import { WebGpuError } from "../../pkg/src/webgpu-adapter.ts";

export { WebGpuError };

export async function openWebGpu(): Promise<never> {
  throw new WebGpuError("gpu_failed", "The WebGPU module has not been built yet.");
}
