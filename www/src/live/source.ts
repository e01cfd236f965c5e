import type { Fault, Reply } from "lowcast";

export interface Limits {
  bytes: number;
  seconds: number;
}

/** Where readings come from, and what time it is there. */
export interface Source {
  address: string;
  token: string;
  nowMs(): number;
  carry(url: string, limits: Limits): Promise<Reply | Fault>;
}
