import type {
  FollowOptions,
  FollowSettings,
  GlucoseRecord,
  LiveStatus,
  StatusWords,
} from "lowcast";
import { PageError } from "../page-error.ts";
import { type LiveLane, newLane, sideLane } from "./lane.ts";
import type { Limits, Source } from "./source.ts";

const POLLING = { every_s: 30, longest_wait_s: 50 };
const SUMMARY_DAYS = 90;
const TICK_MS = 1000;
const RESTART_AFTER_MS = 5000;
const LONGEST_RESTART_MS = 300_000;
const FAILURE_SNOOZE_MINUTES = [15, 30];
/** In ticks and not by the clock, so that a suspension is not taken for a hung worker. */
const PATIENCE_TICKS = 45;

export interface Standing {
  status: LiveStatus;
  words: StatusWords;
}

/** What the alarm says, or else why it has stopped. It keeps trying to start again. */
export interface Watched {
  standing?: Standing;
  failure?: unknown;
  /** The status's own, or what stands for it while there is none. */
  alert: Pick<LiveStatus, "state" | "trouble" | "awaits_answer" | "snooze_minutes" | "snoozed_s">;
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

/** Feeds the alarm from one source until it is stopped. The status never waits for the network. */
export class Watch {
  readonly #source: Source;
  /** Its own, so that a worker which hangs or crashes stops nobody else's alarm. */
  readonly #lane = newLane();
  readonly #show: (watched?: Watched) => void;
  readonly #timer = setInterval(() => this.#tick(), TICK_MS);
  readonly #listening = new AbortController();
  #choices: Choices;
  #run = new AbortController();
  #limits: Limits | undefined;
  #isPolling = false;
  /** Ticks since the worker was asked to start, or for a status, and has not answered. */
  #unanswered = 0;
  /** The snoozes and the pause, as the alarm last gave them. */
  #quiet: string | undefined;
  #failures = 0;
  /** From a failure until the next status. */
  #stopped: { failure: unknown } | undefined;
  /** A snooze of Lowcast's own failure, which the worker cannot keep. */
  #snoozedUntilMs = 0;
  /** Set while it waits to start again. */
  #restart: ReturnType<typeof setTimeout> | undefined;

  constructor(source: Source, choices: Choices, show: (watched?: Watched) => void) {
    this.#source = source;
    this.#choices = choices;
    this.#show = show;
    source.quiet?.listen(
      () => this.#limits && this.#guard((signal) => this.#adopt(signal)),
      this.#listening.signal,
    );
    this.#open();
  }

  stop(): void {
    clearInterval(this.#timer);
    clearTimeout(this.#restart);
    this.#listening.abort();
    this.#run.abort();
    this.#lane.release();
  }

  changeSettings(settings: FollowSettings): void {
    if (JSON.stringify(settings) === JSON.stringify(this.#choices.settings)) return;
    this.#choices = { ...this.#choices, settings };
    if (this.#limits) this.#sendSettings();
  }

  /** Starts afresh, with that model file too. */
  addModel(file: Uint8Array): void {
    this.#choices = { ...this.#choices, models: [...(this.#choices.models ?? []), file] };
    this.#halt();
    if (!this.#stopped) this.#show();
    this.#open();
  }

  snooze(minutes: number): void {
    if (this.#stopped) {
      this.#snoozedUntilMs = Date.now() + minutes * 60_000;
      this.#showFailure();
    } else this.#tell("snooze", minutes);
  }

  pause(minutes: number): void {
    if (this.#limits) this.#tell("pause", minutes);
  }

  /** What each sensitivity would have meant in the last four weeks. */
  async levels(threshold_mg_dl: number) {
    const { settings, models = [] } = this.#choices;
    const options = { ...settings?.forecast, threshold_mg_dl, models, replay_days: 28 };
    return sideLane.run("levels", [await this.#lane.run("record", []), options]);
  }

  /** Up to 90 days, fetched afresh. */
  async longRecord(): Promise<GlucoseRecord> {
    const { address, token } = this.#source;
    const options = { ...this.#choices, token, days: SUMMARY_DAYS };
    const lane = newLane();
    try {
      await carryRound(lane, this.#source, await lane.run("open", [address, options]));
      const { standing } = await lane.run("look", [this.#source.nowMs()]);
      if (standing?.words.fault) throw new PageError(standing.words.fault.id);
      if (standing?.status.remarks.some(({ kind }) => kind === "history_incomplete"))
        throw new PageError("alerts-fault-cut_short");
      return await lane.run("record", []);
    } finally {
      lane.release();
    }
  }

  #sendSettings(): void {
    const { settings = {} } = this.#choices;
    this.#guard((signal) => this.#lane.run("settings", [settings], { signal }));
  }

  #open(): void {
    const { address, token } = this.#source;
    clearTimeout(this.#restart);
    this.#restart = undefined;
    this.#guard(async (signal) => {
      const choices = this.#choices;
      const options = { ...choices, ...POLLING, token };
      const limits = await this.#lane.run("open", [address, options], { signal });
      await this.#adopt(signal);
      [this.#limits, this.#unanswered] = [limits, 0];
      if (choices !== this.#choices) this.#sendSettings();
      this.#tick();
    });
  }

  #tick(): void {
    this.#showFailure();
    if (this.#restart !== undefined) return;
    if (++this.#unanswered > PATIENCE_TICKS) this.#fail(new PageError("live-hung"));
    const limits = this.#limits;
    if (!limits) return;
    if (!this.#isPolling) {
      this.#isPolling = true;
      this.#guard(async (signal) => {
        await carryRound(this.#lane, this.#source, limits, signal);
        this.#isPolling = false;
      });
    }
    if (this.#unanswered === 1) this.#guard((signal) => this.#look(signal));
  }

  async #look(signal: AbortSignal): Promise<void> {
    const { standing, quiet } = await this.#lane.run("look", [this.#source.nowMs()], { signal });
    this.#unanswered = 0;
    // The alarm too changes it: a snooze that has yielded to something worse must not come back.
    if (quiet !== this.#quiet) this.#source.quiet?.write(quiet);
    this.#quiet = quiet;
    if (!standing) return;
    this.#stopped = undefined;
    if (standing.status.is_fresh) this.#failures = 0;
    this.#show({ standing, alert: standing.status });
  }

  async #adopt(signal: AbortSignal): Promise<void> {
    const stored = this.#source.quiet?.read() ?? null;
    this.#quiet = await this.#lane.run("adopt", [stored, this.#source.nowMs()], { signal });
  }

  #tell(job: "snooze" | "pause", minutes: number): void {
    this.#guard(async (signal) => {
      await this.#lane.run(job, [minutes, this.#source.nowMs()], { signal });
      await this.#look(signal);
    });
  }

  #guard(work: (signal: AbortSignal) => Promise<unknown>): void {
    const { signal } = this.#run;
    work(signal).catch((error: unknown) => signal.aborted || this.#fail(error));
  }

  #halt(): void {
    this.#run.abort();
    this.#run = new AbortController();
    [this.#limits, this.#isPolling, this.#unanswered] = [undefined, false, 0];
  }

  /** A stopped alarm must not look or sound like calm. */
  #fail(failure: unknown): void {
    this.#halt();
    this.#stopped = { failure };
    this.#showFailure();
    const waitMs = Math.min(RESTART_AFTER_MS * 2 ** this.#failures++, LONGEST_RESTART_MS);
    this.#restart = setTimeout(() => this.#open(), waitMs);
  }

  #showFailure(): void {
    if (!this.#stopped) return;
    const leftS = (this.#snoozedUntilMs - Date.now()) / 1000;
    const alert: Watched["alert"] = {
      state: "unreachable",
      trouble: "silence",
      awaits_answer: leftS <= 0,
      snooze_minutes: FAILURE_SNOOZE_MINUTES,
      snoozed_s: leftS > 0 ? leftS : undefined,
    };
    this.#show({ ...this.#stopped, alert });
  }
}
