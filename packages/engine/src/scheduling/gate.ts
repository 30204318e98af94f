import type { Alarm } from './alarm.ts';
import type { Runtime } from './runtime.ts';
import type { Wiring } from './wiring.ts';

/** A cron schedule looks at the clock this often, since that may be set, or the machine may sleep. */
const longestCronSleep = 60_000;

export type Phase = 'working' | 'awaiting-work' | 'awaiting-room' | 'pausing' | 'awaiting-firing';

/** What the tasks of one processor have in common. The wiring may be replaced while they run. */
export interface GateOwner {
  readonly wiring: Wiring;
  readonly alarm: Alarm;
  /** In epoch milliseconds. */
  readonly yieldedUntil: number;
}

/** Holds one task back until it may run, and knows what it is waiting for. Every wait ends when the task is stopped. */
export class Gate {
  phase: Phase = 'working';
  /** When the pause ends or the schedule fires, in epoch milliseconds. */
  until = 0;
  /** From when the task wants to run even without input. */
  wakeTime = Number.POSITIVE_INFINITY;

  readonly #owner: GateOwner;
  readonly #runtime: Runtime;
  readonly #signal: AbortSignal;

  constructor(owner: GateOwner, runtime: Runtime, signal: AbortSignal) {
    this.#owner = owner;
    this.#runtime = runtime;
    this.#signal = signal;
  }

  /** Only sources pause, so that the rest of the flow can drain. */
  get waitsForDisk(): boolean {
    return this.#runtime.store.space.isLow && !this.#owner.wiring.hasInput;
  }

  /** Whether there is something to do, and room for the result. */
  get hasWork(): boolean {
    const { wiring } = this.#owner;
    return wiring.canRun || (this.wakeTime <= Date.now() && !wiring.fullOutput);
  }

  async pause(milliseconds: number): Promise<void> {
    const end = performance.now() + milliseconds;
    this.until = Date.now() + milliseconds;
    await this.#waitWhile(
      'pausing',
      () => milliseconds > 0 && performance.now() < end,
      () => end - performance.now(),
    );
  }

  async awaitWork(): Promise<void> {
    await this.#waitWhile(
      'awaiting-work',
      () => !this.#isOpen,
      () => this.#nextChance - Date.now(),
    );
  }

  /** A firing at which the task cannot run is lost. */
  async awaitFiring(nextFiring: (after: number) => number): Promise<void> {
    do {
      this.until = nextFiring(Math.max(Date.now(), this.until));
      await this.#waitWhile(
        'awaiting-firing',
        () => Date.now() < this.until,
        () => Math.min(this.until - Date.now(), longestCronSleep),
      );
    } while (!this.#signal.aborted && !this.#isOpen);
  }

  async awaitRoom(): Promise<void> {
    await this.#waitWhile('awaiting-room', () => this.#owner.wiring.fullOutput !== undefined || this.waitsForDisk);
  }

  get #isOpen(): boolean {
    return this.#owner.yieldedUntil <= Date.now() && !this.waitsForDisk && this.hasWork;
  }

  /** When time alone may open the gate. Anything else that does rings the alarm. */
  get #nextChance(): number {
    const { wiring, yieldedUntil } = this.#owner;
    if (this.waitsForDisk || wiring.fullOutput) return Number.POSITIVE_INFINITY;
    if (this.hasWork) return yieldedUntil;
    return Math.min(this.wakeTime, wiring.nextDue ?? Number.POSITIVE_INFINITY);
  }

  async #waitWhile(phase: Phase, mustWait: () => boolean, timeout?: () => number): Promise<void> {
    while (!this.#signal.aborted && mustWait()) {
      this.phase = phase;
      this.#runtime.onRest();
      await this.#owner.alarm.sleep(timeout?.());
    }
    this.phase = 'working';
  }
}
