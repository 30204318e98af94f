import { countOf } from '@millrace/flow';
import { messageOf, UnavailableError } from '@millrace/sdk';
import { isRunnable, type ProcessorPlan } from '../planning/plan.ts';
import type { Tally } from '../sessions/part.ts';
import { Counters } from '../status/counters.ts';
import type { Runtime } from './runtime.ts';
import { Task, type TaskMode, type TaskOwner } from './task.ts';
import type { Wiring } from './wiring.ts';

/** How long an edit or a shutdown waits for a run to end before it terminates it. */
const stopGrace = 3000;

/** A processor of the flow. It outlives edits, and keeps a task running whenever it is started and valid. */
export class Processor implements TaskOwner {
  plan: ProcessorPlan;
  wiring: Wiring;
  task: Task | undefined;
  /** How the user wants it to run, if at all. */
  mode: TaskMode | undefined;
  readonly counters = new Counters();

  readonly #runtime: Runtime;
  #isSuspended = false;

  constructor(plan: ProcessorPlan, wiring: Wiring, runtime: Runtime) {
    this.plan = plan;
    this.wiring = wiring;
    this.#runtime = runtime;
  }

  start(mode: TaskMode): void {
    if (this.mode !== mode) this.task?.stop();
    this.mode = mode;
    this.#ensureTask();
  }

  stop(): void {
    this.mode = undefined;
    this.task?.stop();
  }

  terminate(): void {
    this.mode = undefined;
    this.task?.terminate();
  }

  /** Brings it to rest at its last commit, but leaves it started. */
  async suspend(): Promise<void> {
    this.#isSuspended = true;
    const { task } = this;
    if (!task) return;

    task.stop();
    const timer = setTimeout(() => task.terminate(), stopGrace);
    await task.ended;
    clearTimeout(timer);
  }

  resume(): void {
    this.#isSuspended = false;
    this.#ensureTask();
    this.wake();
  }

  wake(): void {
    this.task?.alarm.ring();
  }

  committed(taken: number, tallies: ReadonlyMap<string, Tally>): void {
    this.counters.addTaken(taken);

    for (const [relationship, { count, reasons }] of tallies) {
      this.counters.addRouted(relationship, count);

      const isEnd = this.wiring.isTerminated(relationship);
      let unexplained = count;
      for (const [reason, times] of reasons) {
        this.#reportFailure(relationship, reason, times, isEnd);
        unexplained -= times;
      }
      if (isEnd && relationship === 'failure' && unexplained > 0) {
        this.#reportFailure(
          relationship,
          `The processor gave no reason for ${countOf(unexplained, 'FlowFile')}.`,
          unexplained,
          true,
        );
      }
    }
  }

  failed(error: unknown): void {
    const { reporter } = this.#runtime;
    const log = reporter.loggerFor(this.plan.id);

    if (error instanceof UnavailableError) {
      log.warn([error.message.replace(/\.?$/, '.'), error.advice].filter(Boolean).join(' '));
    } else {
      log.error(messageOf(error));
      this.counters.addFailure({ reason: reporter.redact(messageOf(error)), count: 1, isFinal: !this.wiring.hasInput });
    }
  }

  #reportFailure(relationship: string, reason: string, count: number, isFinal: boolean): void {
    const { reporter } = this.#runtime;
    this.counters.addFailure({ relationship, reason: reporter.redact(reason), count, isFinal });

    const fate = isFinal ? `Ended in "${relationship}"` : `Sent to "${relationship}"`;
    reporter.report(this.plan.id, isFinal ? 'error' : 'warning', `${fate}: ${reason}`, count);
  }

  #ensureTask(): void {
    const { plan, mode } = this;
    if (this.task || this.#isSuspended || mode === undefined || !isRunnable(plan)) return;

    const task = new Task(plan, mode, this, this.#runtime);
    this.task = task;
    void task.ended.then(() => {
      this.task = undefined;
      if (task.hasFinished && this.mode === mode) this.mode = undefined;
      this.#ensureTask();
      this.#runtime.onRest();
    });
  }
}
