import type {
  AlertRecord,
  FollowOptions,
  FollowSettings,
  GlucoseRecord,
  LiveStatus,
} from "lowcast";
import { PageError } from "../page-error.ts";
import { alarmLane, type LiveLane, sideLane } from "./lane.ts";
import type { Limits, Source } from "./source.ts";

const POLLING = { every_s: 30, longest_wait_s: 50 };
const SUMMARY_DAYS = 90;
const TICK_MS = 1000;
const RESTART_AFTER_MS = 5000;
const LONGEST_RESTART_MS = 300_000;
/** Someone who has just mistyped a token needs the message, and no siren. */
const GRACE_MS = 900_000;
/** In ticks and not by the clock, so that a suspension is not taken for a hung worker. */
const PATIENCE_TICKS = 45;

export interface Watched {
  /** Missing until the site has first answered or failed, and after a `failure`. */
  status?: LiveStatus | undefined;
  /** Why Lowcast itself has stopped. It keeps trying to start again. */
  failure?: unknown;
  /** From an alert until it is snoozed or has passed. */
  ringing: boolean;
}

type Choices = Pick<FollowOptions, "settings" | "models">;

/** Carries the requests of one round, if one is due. */
async function carryRound(lane: LiveLane, source: Source, limits: Limits, signal?: AbortSignal) {
  const work = signal && { signal };
  for (;;) {
    const next = await lane.run("next", [source.nowMs()], work);
    if (!("url" in next)) return;
    const outcome = await source.carry(next.url, limits);
    await lane.run("receive", [outcome, source.nowMs()], work);
  }
}

/** Follows one source until it is stopped. The status never waits for the network. */
export class Watch {
  readonly #source: Source;
  readonly #show: (watched: Watched) => void;
  readonly #timer = setInterval(() => this.#tick(), TICK_MS);
  #choices: Choices;
  #run = new AbortController();
  #limits: Limits | undefined;
  #isPolling = false;
  /** Ticks since the worker was asked for a status that it has not given. */
  #unanswered = 0;
  #silentUntilMs = Date.now() + GRACE_MS;
  /** A snooze of Lowcast's own failure, which the worker cannot keep. */
  #snoozedUntilMs = 0;
  #failures = 0;
  #failure: unknown;
  #ringing = false;
  #restart: ReturnType<typeof setTimeout> | undefined;

  constructor(source: Source, choices: Choices, show: (watched: Watched) => void) {
    this.#source = source;
    this.#choices = choices;
    this.#show = show;
    this.#open();
  }

  stop(): void {
    clearInterval(this.#timer);
    clearTimeout(this.#restart);
    this.#run.abort();
  }

  changeSettings(settings: FollowSettings): void {
    this.#choices = { ...this.#choices, settings };
    if (this.#limits) this.#guard((signal) => alarmLane.run("settings", [settings], { signal }));
  }

  snooze(minutes: number): void {
    this.#ringing = false;
    if (!this.#limits) {
      this.#snoozedUntilMs = Date.now() + minutes * 60_000;
      this.#show({ failure: this.#failure, ringing: false });
      return;
    }
    this.#guard((signal) => alarmLane.run("snooze", [minutes, this.#source.nowMs()], { signal }));
  }

  /** What each sensitivity would have meant in the last four weeks. */
  async alertRecord(): Promise<AlertRecord> {
    const { settings, models = [] } = this.#choices;
    const record = await alarmLane.run("record", []);
    return sideLane.run("alerts", [record, { ...settings?.forecast, models, replay_days: 28 }]);
  }

  /** Up to 90 days, fetched afresh. */
  async longRecord(): Promise<GlucoseRecord> {
    const { address, token } = this.#source;
    const options = { ...this.#choices, token, days: SUMMARY_DAYS };
    try {
      await carryRound(sideLane, this.#source, await sideLane.run("open", [address, options]));
      const status = await sideLane.run("status", [this.#source.nowMs()]);
      const isWhole = !status?.remarks.some(({ kind }) => kind === "history_incomplete");
      if (status?.fault || !isWhole)
        throw new PageError(`alerts-fault-${status?.fault ?? "cut_short"}`);
      return await sideLane.run("record", []);
    } finally {
      sideLane.release();
    }
  }

  #open(): void {
    const { address, token } = this.#source;
    this.#guard(async (signal) => {
      const choices = this.#choices;
      const options = { ...choices, ...POLLING, token };
      this.#limits = await alarmLane.run("open", [address, options], { signal });
      if (choices !== this.#choices) this.changeSettings(this.#choices.settings ?? {});
      this.#tick();
    });
  }

  #tick(): void {
    const limits = this.#limits;
    if (!limits) return;
    if (!this.#isPolling) {
      this.#isPolling = true;
      this.#guard(async (signal) => {
        await carryRound(alarmLane, this.#source, limits, signal);
        this.#isPolling = false;
      });
    }
    if (++this.#unanswered > PATIENCE_TICKS) this.#fail(new PageError("live-hung"));
    else if (this.#unanswered === 1) this.#guard((signal) => this.#look(signal));
  }

  async #look(signal: AbortSignal): Promise<void> {
    const status = await alarmLane.run("status", [this.#source.nowMs()], { signal });
    this.#unanswered = 0;
    if (!status) return;
    if (status.reading) this.#silentUntilMs = 0;
    if (status.is_fresh) this.#failures = 0;
    const hasPassed = status.is_fresh && status.state !== "low" && status.state !== "warning";
    this.#ringing = (this.#ringing || status.rings) && !hasPassed;
    this.#show({ status, ringing: this.#ringing && Date.now() >= this.#silentUntilMs });
  }

  #guard(work: (signal: AbortSignal) => Promise<unknown>): void {
    const { signal } = this.#run;
    work(signal).catch((error: unknown) => signal.aborted || this.#fail(error));
  }

  /** A stopped alarm must not look or sound like calm. */
  #fail(failure: unknown): void {
    this.#run.abort();
    this.#run = new AbortController();
    [this.#limits, this.#isPolling, this.#unanswered] = [undefined, false, 0];
    this.#failure = failure;
    this.#ringing = Date.now() >= Math.max(this.#silentUntilMs, this.#snoozedUntilMs);
    this.#show({ failure, ringing: this.#ringing });
    const waitMs = Math.min(RESTART_AFTER_MS * 2 ** this.#failures++, LONGEST_RESTART_MS);
    this.#restart = setTimeout(() => this.#open(), waitMs);
  }
}
