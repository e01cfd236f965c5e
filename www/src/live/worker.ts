import type {
  Fault,
  FollowOptions,
  FollowSettings,
  ForecastSettings,
  GlucoseRecord,
  Reply,
} from "lowcast";
import * as lowcast from "lowcast";
import type { Jobs } from "../engine/worker/protocol.ts";
import { serve } from "../engine/worker/serve.ts";

let opened: lowcast.Follower | undefined;

function follower(): lowcast.Follower {
  if (!opened) throw new Error("the worker was restarted");
  return opened;
}

const jobs = {
  site: (_, pasted: string) => lowcast.siteAddress(pasted),
  open(_, address: string, options: FollowOptions) {
    const next = new lowcast.Follower(address, options);
    opened?.free();
    opened = next;
    return lowcast.replyLimits();
  },
  next: (_, nowMs: number) => follower().next(nowMs),
  receive: (_, outcome: Reply | Fault, nowMs: number) => follower().receive(outcome, nowMs),
  status: (_, nowMs: number) => follower().status(nowMs),
  snooze: (_, minutes: number, nowMs: number) => follower().snooze(minutes, nowMs),
  settings: (_, settings: FollowSettings) => follower().changeSettings(settings),
  alerts: async (_, record: GlucoseRecord, settings: ForecastSettings) =>
    (await lowcast.replay(record, settings)).alerts,
  record: () => follower().record(),
  card: (_, model: Uint8Array) => lowcast.modelCard(model),
  sample() {
    const { elapsed_s, mg_dl } = lowcast.trace(lowcast.sampleRecord());
    return { elapsed_s, mg_dl };
  },
} satisfies Jobs;

export type LiveJobs = typeof jobs;

serve(jobs);
