import { type Language, LowcastError } from "lowcast";
import { PageError } from "../page-error.ts";
import { onErased, untilErased } from "../storage/erasure.ts";
import { untilAborted } from "./abort.ts";
import { cpuModule } from "./module.ts";
import type { Work } from "./types.ts";
import type { JobArguments, Jobs, Reply, Request } from "./worker/protocol.ts";

/** A worker started from a blob inherits the page's Content-Security-Policy; others get none. */
function blobImporting(script: string): string {
  const source = `import ${JSON.stringify(new URL(script, document.baseURI).href)};`;
  return URL.createObjectURL(new Blob([source], { type: "text/javascript" }));
}

const forget = () => {};

const crashed = (cause: string) => new PageError("error-crashed", { cause });

let words: Request["words"];

/** From now on every worker can write in `language`. */
export function speak(language: Language, messages: string): void {
  words = messages ? { language, messages } : undefined;
}

/**
 * A queue of jobs on one worker. Running wasm cannot be interrupted without headers that a static
 * host may not send, so a job is cancelled by ending the worker; the next job starts another.
 */
export class Lane<J extends Jobs> {
  readonly #script: string;
  #worker: Worker | undefined;
  #queue: Promise<unknown> = Promise.resolve();
  #isUnused = true;

  constructor(script: string) {
    this.#script = blobImporting(script);
    // A worker's memory holds readings.
    onErased(() => this.release());
  }

  /** Whether no job has been asked for yet. */
  get isUnused(): boolean {
    return this.#isUnused;
  }

  run<Name extends keyof J & string>(
    job: Name,
    args: JobArguments<J[Name]>,
    work: Work = {},
  ): Promise<Awaited<ReturnType<J[Name]>>> {
    const signal = AbortSignal.any([untilErased(), ...(work.signal ? [work.signal] : [])]);
    this.#isUnused = false;
    const result = this.#enqueue(async () => {
      const module = await untilAborted(cpuModule(), signal);
      return this.#send({ module, words, job, args }, { ...work, signal });
    });
    return untilAborted(result as Promise<Awaited<ReturnType<J[Name]>>>, signal);
  }

  /** Ends the worker after the jobs now queued. Only that gives a wasm module's memory back. */
  release(): void {
    this.#enqueue(() => this.#end());
  }

  #enqueue<T>(step: () => T | Promise<T>): Promise<T> {
    const result = this.#queue.then(step);
    this.#queue = result.then(forget, forget);
    return result;
  }

  #end(): void {
    this.#worker?.terminate();
    this.#worker = undefined;
  }

  #send(request: Request, { signal, onProgress }: Work): Promise<unknown> {
    signal?.throwIfAborted();
    this.#worker ??= new Worker(this.#script, { type: "module" });
    const worker = this.#worker;
    const listening = new AbortController();
    const options = { signal: listening.signal };

    return new Promise((resolve, reject) => {
      const abandon = (reason: unknown) => {
        this.#end();
        reject(reason);
      };
      const onReply = ({ data }: MessageEvent<Reply>) => {
        if ("progress" in data) onProgress?.(data.progress);
        else if ("result" in data) resolve(data.result);
        else if ("refusal" in data) reject(new LowcastError(data.refusal));
        else abandon(crashed(data.crash));
      };
      const onError = (event: ErrorEvent) => {
        event.preventDefault();
        abandon(crashed(event.message ?? "the worker did not load"));
      };
      worker.addEventListener("message", onReply, options);
      worker.addEventListener("error", onError, options);
      signal?.addEventListener("abort", () => abandon(signal.reason), options);
      worker.postMessage(request);
      onProgress?.(0);
    }).finally(() => listening.abort());
  }
}
