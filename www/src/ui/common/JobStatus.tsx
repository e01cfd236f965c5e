import { Failure } from "./Failure.tsx";
import type { Job } from "./useJob.ts";
import { Working } from "./Working.tsx";

/** A job's progress while it runs, and its error if it failed. */
export function JobStatus({ job, label }: { job: Job<unknown>; label: string }) {
  const { state } = job;
  if (state.status === "failed") return <Failure error={state.error} />;
  if (state.status !== "running") return null;
  return <Working label={label} fraction={state.fraction} onCancel={job.cancel} />;
}
