import type {
  Fault,
  FeedOptions,
  FollowSettings,
  GlucoseRecord,
  LiveStatus,
  Next,
  StatusWords,
} from "../wasm/cpu/cpu.js";
import * as cpu from "../wasm/cpu/cpu.js";
import { call, checkedBytes, json } from "./module.ts";

export interface FollowOptions extends FeedOptions {
  /** Used where the address has no `?token=`. */
  token?: string;
  settings?: FollowSettings;
  /** Model files, each of which takes over its tasks. */
  models?: Uint8Array[];
}

/** An HTTP reply, read to its end. */
export interface Reply {
  status: number;
  body: Uint8Array;
  location?: string | undefined;
  retry_after_s?: number | undefined;
}

/** A pasted address without its token, and its origin. Throws where it is no address. */
export function siteAddress(pasted: string): { origin: string; address: string } {
  const [origin = "", address = ""] = call(() => cpu.site(pasted));
  return { origin, address };
}

/** Whoever carries a request gives up beyond these, with `too_large` or `timed_out`. */
export function replyLimits(): { bytes: number; seconds: number } {
  const [bytes = 0, seconds = 0] = call(cpu.reply_limits);
  return { bytes, seconds };
}

/**
 * One Nightscout site's readings, forecasts and alerts. It makes no request itself: carry each one
 * that `next` gives, and hand the outcome to `receive`. Times are as `Date.now()` gives them.
 */
export class Follower {
  readonly #inner: cpu.Follower;

  constructor(address: string, { token, settings = {}, models = [], ...feed }: FollowOptions = {}) {
    const files = models.map((file) => checkedBytes(file, "A model"));
    this.#inner = call(() => new cpu.Follower(address, token, json(feed), json(settings), files));
  }

  /** The GET to make, with no cache and no redirect followed, or the seconds to wait. */
  next(nowMs: number = Date.now()): Next {
    return call(() => this.#inner.next(nowMs / 1000));
  }

  receive(outcome: Reply | Fault, nowMs: number = Date.now()): void {
    call(() => {
      if (typeof outcome === "string")
        return this.#inner.fail(JSON.stringify(outcome), nowMs / 1000);
      const { status, body, location, retry_after_s } = outcome;
      this.#inner.receive(
        status,
        checkedBytes(body, "A body"),
        location,
        retry_after_s,
        nowMs / 1000,
      );
    });
  }

  /** How things stand, once the first round of requests has ended. Ask every few seconds. */
  status(nowMs: number = Date.now()): LiveStatus | undefined {
    return call(() => this.#inner.status(nowMs / 1000));
  }

  /** The last status in words: the ids of messages in Lowcast's `locales`, and what fills them. */
  words(): StatusWords | undefined {
    return call(() => this.#inner.words());
  }

  /** Answers the alert, or else quiets warnings. Anything worse still rings; 0 ends a snooze. */
  snooze(minutes: number, nowMs: number = Date.now()): void {
    call(() => this.#inner.snooze(Math.max(minutes, 0), nowMs / 1000));
  }

  /** Lets only an urgent low ring, for up to 12 hours; 0 ends a pause. */
  pause(minutes: number, nowMs: number = Date.now()): void {
    call(() => this.#inner.pause(Math.max(minutes, 0), nowMs / 1000));
  }

  /** The snoozes and the pause that are in force, as text that holds no reading. */
  quiet(nowMs: number = Date.now()): string {
    return call(() => this.#inner.quiet(nowMs / 1000));
  }

  /** Puts what `quiet` gave, before a restart or in another tab, in place of its own. */
  adoptQuiet(quiet: string, nowMs: number = Date.now()): void {
    call(() => this.#inner.adopt_quiet(quiet, nowMs / 1000));
  }

  changeSettings(settings: FollowSettings): void {
    call(() => this.#inner.change_settings(json(settings)));
  }

  /** The readings, meals and doses fetched. Throws while there are none. */
  record(): GlucoseRecord {
    return call(() => this.#inner.record());
  }

  free(): void {
    this.#inner.free();
  }
}
