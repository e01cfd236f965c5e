import { LowcastError } from "lowcast";
import { onErased } from "../storage/erasure.ts";
import { readKey, writeKey } from "../storage/keys.ts";
import { untilAborted } from "./abort.ts";
import { Lane } from "./lane.ts";
import type { BackendChoice, BackendStatus, Computed, CpuReason, Timings, Work } from "./types.ts";
import type { GpuAnswer, GpuJobs } from "./worker/gpu.ts";
import gpuScript from "./worker/gpu.ts?worker&url";

/** A GPU that hangs says nothing, so one that shows no progress for this long has failed. */
const PATIENCE_MS = 120_000;

/** The key of the last race's winner. It is of this device, so no backup holds it. */
const FASTER = "faster";

type GpuJob<T> = (lane: Lane<GpuJobs>, software: boolean, work: Work) => Promise<GpuAnswer<T>>;

function statusOf(choice: BackendChoice): BackendStatus {
  if (choice === "cpu") return { choice, backend: "cpu", reason: "chosen" };
  return { choice, backend: "cpu", reason: "gpu" in navigator ? "gpu_pending" : "no_gpu" };
}

/**
 * Decides where the networks run. Left to itself it answers on the CPU first, and only then
 * fetches and checks WebGPU. A GPU that fails once is not used until it is chosen again.
 */
export class Backends {
  #status: BackendStatus;
  /** Aborted when the choice changes or the GPU is given up, which ends the GPU's work. */
  #trust = new AbortController();
  #opening: Promise<unknown> | undefined;
  readonly #lane = new Lane<GpuJobs>(gpuScript);
  readonly #listeners = new Set<(status: BackendStatus) => void>();

  constructor(choice: BackendChoice) {
    this.#status = statusOf(choice);
    onErased(() => this.#leaveGpu(statusOf(this.#status.choice)));
  }

  get status(): BackendStatus {
    return this.#status;
  }

  watch(listener: (status: BackendStatus) => void): () => void {
    this.#listeners.add(listener);
    return () => this.#listeners.delete(listener);
  }

  choose(choice: BackendChoice): void {
    if (choice !== this.#status.choice) this.#leaveGpu(statusOf(choice));
  }

  async run<T>(onCpu: () => Promise<T>, onGpu: GpuJob<T>, work: Work = {}): Promise<Computed<T>> {
    if (this.#status.choice === "webgpu") await untilAborted(this.#open(), work.signal);
    if (this.#status.backend === "webgpu") {
      const answer = await this.#attempt(onGpu, work);
      if (answer) return { result: answer.result, backend: "webgpu" };
    }
    const result = await onCpu();
    void this.#open();
    return { result, backend: "cpu" };
  }

  /** As `run`, but left to choose it keeps to the CPU where a race showed that to be faster. */
  async replay<T>(onCpu: () => Promise<T>, onGpu: GpuJob<T>, work?: Work): Promise<Computed<T>> {
    const onCpuAlone = this.#status.choice === "auto" && readKey(FASTER) === "cpu";
    return onCpuAlone ? { result: await onCpu(), backend: "cpu" } : this.run(onCpu, onGpu, work);
  }

  /** Runs two jobs that each give their own time, one after the other, and notes the faster. */
  async race(onCpu: () => Promise<number>, onGpu: GpuJob<number>, work?: Work): Promise<Timings> {
    const cpuMs = await onCpu();
    const webgpuMs = "gpu" in navigator ? (await this.#attempt(onGpu, work))?.result : undefined;
    if (webgpuMs !== undefined) writeKey(FASTER, webgpuMs < cpuMs ? "webgpu" : "cpu");
    return { cpuMs, webgpuMs };
  }

  async #open(): Promise<void> {
    const status = this.#status;
    if (status.backend !== "cpu" || status.reason !== "gpu_pending") return;
    this.#opening ??= this.#attempt((lane, software, work) =>
      lane.run("open", [software], work),
    ).then(
      (opened) => opened && this.#set({ choice: status.choice, backend: "webgpu" }),
      () => this.#giveUp("gpu_failed"),
    );
    await this.#opening;
  }

  /** Gives `undefined` where the CPU must step in, and rejects on bad input or a cancel. */
  async #attempt<T>(job: GpuJob<T>, work: Work = {}): Promise<{ result: T } | undefined> {
    const trust = this.#trust.signal;
    const signal = work.signal ? AbortSignal.any([trust, work.signal]) : trust;
    let timer: ReturnType<typeof setTimeout> | undefined;
    const onProgress = (share: number) => {
      clearTimeout(timer);
      timer = setTimeout(() => this.#giveUp("gpu_failed"), PATIENCE_MS);
      work.onProgress?.(share);
    };
    try {
      const software = this.#status.choice === "webgpu";
      const answer = await job(this.#lane, software, { signal, onProgress });
      if ("result" in answer) return answer;
      this.#giveUp(answer.fault);
    } catch (error) {
      work.signal?.throwIfAborted();
      if (error instanceof LowcastError && error.kind !== "device") throw error;
      if (trust.aborted) return undefined;
      this.#giveUp("gpu_failed");
    } finally {
      clearTimeout(timer);
    }
    return undefined;
  }

  #giveUp(reason: CpuReason): void {
    this.#leaveGpu({ choice: this.#status.choice, backend: "cpu", reason });
  }

  #leaveGpu(status: BackendStatus): void {
    this.#trust.abort();
    this.#trust = new AbortController();
    this.#opening = undefined;
    this.#lane.release();
    this.#set(status);
  }

  #set(status: BackendStatus): void {
    this.#status = status;
    for (const listener of this.#listeners) listener(status);
  }
}
