/** How long commits may gather before the chores look at what they left. */
const delayAfterCommit = 250;
const delayAfterFailure = 5000;

/** Does one small piece of work. Returns when it wants to run again, if it does so even without further commits. */
export type Chore = (signal: AbortSignal) => Promise<number | undefined>;

/** Runs the engine's own chores in turn, one at a time, when a commit or a chore's own time calls for it. */
export class Upkeep {
  readonly #chores: readonly Chore[];
  readonly #onError: (error: unknown) => void;
  readonly #stopper = new AbortController();
  #timer: NodeJS.Timeout | undefined;
  #dueAt = Number.POSITIVE_INFINITY;
  #lastRound: Promise<unknown> = Promise.resolve();

  constructor(chores: readonly Chore[], onError: (error: unknown) => void) {
    this.#chores = chores;
    this.#onError = onError;
  }

  request(time = Date.now() + delayAfterCommit): void {
    if (time >= this.#dueAt || this.#stopper.signal.aborted) return;

    this.#dueAt = time;
    clearTimeout(this.#timer);
    this.#timer = setTimeout(() => void this.#nextRound(), Math.min(Math.max(time - Date.now(), 1), 60_000)).unref();
  }

  /** Resolves when no chore has anything left to do now. */
  async catchUp(): Promise<void> {
    while ((await this.#nextRound()) <= Date.now());
  }

  async stop(): Promise<void> {
    this.#stopper.abort();
    clearTimeout(this.#timer);
    await this.#lastRound;
  }

  #nextRound(): Promise<number> {
    const round = this.#lastRound.then(() => this.#round());
    this.#lastRound = round;
    return round;
  }

  async #round(): Promise<number> {
    const { signal } = this.#stopper;
    this.#dueAt = Number.POSITIVE_INFINITY;
    let next = Number.POSITIVE_INFINITY;

    for (const chore of this.#chores) {
      if (signal.aborted) break;
      try {
        next = Math.min(next, (await chore(signal)) ?? next);
      } catch (error) {
        this.#onError(error);
        next = Math.min(next, Date.now() + delayAfterFailure);
      }
    }
    this.request(next);
    return next;
  }
}
