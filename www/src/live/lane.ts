import { Lane } from "../engine/lane.ts";
import type { LiveJobs } from "./worker.ts";
import script from "./worker.ts?worker&url";

export type LiveLane = Lane<LiveJobs>;

/** The alarm's own worker. */
export const alarmLane: LiveLane = new Lane(script);
/** For everything else, which must never keep the alarm waiting. */
export const sideLane: LiveLane = new Lane(script);
