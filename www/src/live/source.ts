import type { Fault, Reply } from "lowcast";
import type { Shared } from "./stored.ts";

export interface Limits {
  bytes: number;
  seconds: number;
}

/** Where readings come from, and what time it is there. */
export interface Source {
  address: string;
  token: string;
  /** Where its snoozes and its pause are kept, for a reload and for other tabs. */
  quiet?: Shared;
  nowMs(): number;
  carry(url: string, limits: Limits): Promise<Reply | Fault>;
}
