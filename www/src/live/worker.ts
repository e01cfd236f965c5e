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
  look(_, nowMs: number) {
    const [status, words] = [follower().status(nowMs), follower().words()];
    return { standing: status && words && { status, words }, quiet: follower().quiet(nowMs) };
  },
  adopt(_, quiet: string | null, nowMs: number) {
    try {
      if (quiet) follower().adoptQuiet(quiet, nowMs);
    } catch (error) {
      // Stored text that cannot be read quiets nothing, and must not stop the alarm.
      if (!(error instanceof lowcast.LowcastError)) throw error;
    }
    return follower().quiet(nowMs);
  },
  pause: (_, minutes: number, nowMs: number) => follower().pause(minutes, nowMs),
  snooze: (_, minutes: number, nowMs: number) => follower().snooze(minutes, nowMs),
  settings: (_, settings: FollowSettings) => follower().changeSettings(settings),
  async levels(_, record: GlucoseRecord, settings: ForecastSettings) {
    const { alerts, level_words } = await lowcast.replay(record, settings);
    return alerts.levels.map(({ sensitivity, burden: { days } }, place) => {
      return { sensitivity, days, words: level_words[place] ?? [] };
    });
  },
  record: () => follower().record(),
  card: (_, model: Uint8Array) => lowcast.modelCard(model),
  sample() {
    const { elapsed_s, mg_dl } = lowcast.trace(lowcast.sampleRecord());
    return { elapsed_s, mg_dl };
  },
} satisfies Jobs;

export type LiveJobs = typeof jobs;

serve(jobs);
