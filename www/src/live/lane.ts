import { Lane } from "../engine/lane.ts";
import type { LiveJobs } from "./worker.ts";
import script from "./worker.ts?worker&url";

export type LiveLane = Lane<LiveJobs>;

/** A worker follows one site at a time, so whatever follows one takes a lane of its own. */
export const newLane = (): LiveLane => new Lane(script);
/** For everything else, which must never keep an alarm waiting. */
export const sideLane = newLane();
