import { messageOf, type Properties, type StartContext, UnavailableError } from '@millrace/sdk';
import type { RunnablePlan } from '../planning/plan.ts';
import type { Tally } from '../sessions/part.ts';
import { EngineSession, type SessionHost } from '../sessions/session.ts';
import { Alarm } from './alarm.ts';
import type { Runtime } from './runtime.ts';
import type { Wiring } from './wiring.ts';

const firstBackOff = 200;
const longestBackOff = 5000;
const pauseAfterError = 1000;
/** A run that moved nothing would otherwise be followed by another at once, for ever. */
const pauseAfterEmptyRun = 100;

/**
 * `scheduled` runs until stopped, and `once` runs a single time. `to-end` is for a whole flow that should finish:
 * a source runs through once, waiting out a server that is away, and any other processor runs as scheduled.
 */
export type TaskMode = 'scheduled' | 'once' | 'to-end';

export type Phase = 'working' | 'awaiting-work' | 'awaiting-room' | 'pausing';

export interface Trouble {
  readonly error: unknown;
  readonly isUnavailable: boolean;
  readonly since: number;
  readonly attempts: number;
}

/** What a task needs from its processor. The wiring may be replaced while it runs. */
export interface TaskOwner {
  readonly wiring: Wiring;
  committed(taken: number, tallies: ReadonlyMap<string, Tally>): void;
  failed(error: unknown): void;
}

/** One life of a processor, from its `start` hook to its `stop` hook, with its runs in between. */
export class Task implements SessionHost {
  readonly id: string;
  readonly store: Runtime['store'];
  readonly penalty: number;
  readonly schedule: number;
  readonly alarm = new Alarm();
  readonly busySessions = new Set<EngineSession>();
  isEnded = false;
  /** Resolves when the task has stopped or was terminated. */
  readonly ended: Promise<unknown>;
  phase: Phase = 'working';
  /** When the pause ends, in epoch milliseconds. */
  pausedUntil = 0;
  /** Why the last run failed. Cleared by the next commit or successful run. */
  trouble: Trouble | undefined;
  /** Whether it ended by itself, having done what its mode asks. */
  hasFinished = false;

  readonly #plan: RunnablePlan;
  readonly #owner: TaskOwner;
  readonly #runtime: Runtime;
  readonly #mode: TaskMode;
  readonly #stopper = new AbortController();
  readonly #terminated = Promise.withResolvers<void>();
  #started: { context: StartContext<Properties, string>; resource: unknown } | undefined;
  #commits = 0;

  constructor(plan: RunnablePlan, mode: TaskMode, owner: TaskOwner, runtime: Runtime) {
    this.id = plan.id;
    this.store = runtime.store;
    this.penalty = plan.penalty;
    this.schedule = plan.schedule;
    this.#plan = plan;
    this.#mode = mode;
    this.#owner = owner;
    this.#runtime = runtime;
    this.ended = Promise.race([this.#live(), this.#terminated.promise]);
  }

  get wiring(): Wiring {
    return this.#owner.wiring;
  }

  get isStopping(): boolean {
    return this.#stopper.signal.aborted;
  }

  /** Whether it can still move data without anyone's help. One that only has inputs which made it throw cannot. */
  get canMove(): boolean {
    const { wiring, trouble } = this;
    if (this.phase === 'working') return true;
    if (this.phase === 'awaiting-room') return !wiring.fullOutput;
    return wiring.canRun || (wiring.nextDue !== undefined && !wiring.heldBackBy && !trouble);
  }

  /** Asks the run to end at its last checkpoint. */
  stop(): void {
    this.#stopper.abort();
    this.alarm.ring();
  }

  /** Gives up on a run that does not end: its work is rolled back, and whatever it still does has no effect here. */
  terminate(): void {
    this.stop();
    this.#endSessions();
    this.#terminated.resolve();
  }

  async waitForRoom(): Promise<void> {
    await this.#waitWhile('awaiting-room', () => this.wiring.fullOutput !== undefined);
    this.#stopper.signal.throwIfAborted();
  }

  committed(taken: number, tallies: ReadonlyMap<string, Tally>): void {
    this.#commits++;
    this.trouble = undefined;
    this.#owner.committed(taken, tallies);
  }

  callbackFailed(error: unknown): void {
    this.#runtime.reporter
      .loggerFor(this.id)
      .error(`The data is stored, but confirming that failed: ${messageOf(error)}`);
  }

  async #live(): Promise<void> {
    while (!this.isStopping) {
      const pause = await this.#attempt();
      this.hasFinished = !this.isStopping && this.#isLastRun;
      if (this.hasFinished) break;

      this.pausedUntil = Date.now() + pause;
      const end = performance.now() + pause;
      await this.#waitWhile(
        'pausing',
        () => pause > 0 && performance.now() < end,
        () => end - performance.now(),
      );
    }

    this.stop();
    try {
      if (this.#started) await this.#plan.definition.stop?.(this.#started.resource);
    } catch (error) {
      this.#runtime.reporter.loggerFor(this.id).error(`Stopping failed: ${messageOf(error)}`);
    }
    this.#endSessions();
  }

  get #isLastRun(): boolean {
    if (this.#mode !== 'to-end') return this.#mode === 'once';
    // A processor that cannot start would fail in the same way for ever.
    return (!this.wiring.hasInput || !this.#started) && !this.trouble?.isUnavailable;
  }

  /** Waits for work and runs once. Returns how long to pause afterwards. */
  async #attempt(): Promise<number> {
    const { definition, schedule } = this.#plan;
    const session = new EngineSession(this);

    try {
      this.#started ??= await this.#start();
      const untilDue = (): number | undefined => {
        const due = this.wiring.heldBackBy ? undefined : this.wiring.nextDue;
        return due === undefined ? undefined : due - Date.now();
      };
      await this.#waitWhile('awaiting-work', () => !this.wiring.canRun, untilDue);
      if (this.isStopping) return 0;

      const commitsBefore = this.#commits;
      const { context, resource } = this.#started;
      const unavailableFor = this.trouble?.isUnavailable ? Math.max(1, Date.now() - this.trouble.since) : 0;
      await definition.run({ ...context, session, resource, hasInput: this.wiring.hasInput, unavailableFor });
      await session.commit();

      this.trouble = undefined;
      return this.#commits > commitsBefore ? schedule : Math.max(schedule, pauseAfterEmptyRun);
    } catch (error) {
      return this.isStopping ? 0 : await this.#recover(error, session);
    } finally {
      session.end();
    }
  }

  async #recover(error: unknown, session: EngineSession): Promise<number> {
    const isUnavailable = error instanceof UnavailableError;
    const earlier = this.trouble?.isUnavailable === isUnavailable ? this.trouble : undefined;
    const attempts = (earlier?.attempts ?? 0) + 1;
    this.trouble = { error, isUnavailable, attempts, since: earlier?.since ?? Date.now() };
    this.#owner.failed(error);

    if (isUnavailable) return Math.min(firstBackOff * 2 ** (attempts - 1), longestBackOff);

    await session.rollbackWithPenalty();
    return Math.max(this.#plan.schedule, pauseAfterError);
  }

  async #start(): Promise<{ context: StartContext<Properties, string>; resource: unknown }> {
    const context = {
      ...(await this.#runtime.services.contextFor(this.#plan, this.#stopper.signal)),
      openSession: () => new EngineSession(this),
    };
    return { context, resource: await this.#plan.definition.start?.(context) };
  }

  #endSessions(): void {
    this.isEnded = true;
    for (const session of this.busySessions) session.rollback();
  }

  async #waitWhile(phase: Phase, mustWait: () => boolean, timeout?: () => number | undefined): Promise<void> {
    while (!this.isStopping && mustWait()) {
      this.phase = phase;
      this.#runtime.onRest();
      await this.alarm.sleep(timeout?.());
    }
    this.phase = 'working';
  }
}
