import { init, LowcastError, loadLanguage } from "lowcast";
import type { Jobs, Reply, Request } from "./protocol.ts";

const PROGRESS_STEP = 0.01;

const reply = (message: Reply) => self.postMessage(message);

/** Runs in a worker: answers a `Lane`, which sends one request at a time. */
export function serve(jobs: Jobs): void {
  self.addEventListener("message", async ({ data }: MessageEvent<Request>) => {
    let reported = 0;
    const onProgress = (progress: number) => {
      if (progress - reported < PROGRESS_STEP) return;
      reported = progress;
      reply({ progress });
    };
    try {
      await init(data.module);
      if (data.words) loadLanguage(data.words.language, data.words.messages);
      reply({ result: await jobs[data.job]?.(onProgress, ...(data.args as never[])) });
    } catch (error) {
      if (error instanceof LowcastError)
        reply({ refusal: { kind: error.kind, ...error.messages } });
      else reply({ crash: String(error) });
    }
  });
  // A panic in async Rust leaves its promise pending, and surfaces only here.
  self.addEventListener("unhandledrejection", (event) => {
    event.preventDefault();
    reply({ crash: String(event.reason) });
  });
}
