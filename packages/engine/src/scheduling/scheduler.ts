import { countOf, displayName, emptyFlow } from '@millrace/flow';
import { EngineError } from '../engine-error.ts';
import { type FlowPlan, isRunnable } from '../planning/plan.ts';
import { Alarm } from './alarm.ts';
import { Processor } from './processor.ts';
import type { Runtime } from './runtime.ts';
import { wireUp } from './wire-up.ts';

/**
 * What to do with FlowFiles on a connection that a new flow no longer has: drop those of the listed connections and
 * refuse the change if others have any, or keep them all until the connection comes back.
 */
export type RemovedQueues = readonly string[] | 'keep';

const nothingPlanned: FlowPlan = {
  flow: emptyFlow(),
  services: new Map(),
  processors: new Map(),
  wires: new Map(),
  problems: [],
  secrets: [],
};

/** The running flow: its processors, and the way from one plan to the next. */
export class Scheduler {
  plan = nothingPlanned;
  readonly processors = new Map<string, Processor>();
  readonly #runtime: Runtime;
  readonly #rest = new Alarm();

  constructor(shared: Omit<Runtime, 'onRest'>) {
    this.#runtime = { ...shared, onRest: () => this.#rest.ring() };
  }

  /** Interrupts only the processors that the change concerns, and resumes them afterwards. */
  async apply(next: FlowPlan, removedQueues: RemovedQueues): Promise<void> {
    const { store, services } = this.#runtime;
    const removedWires = [...this.plan.wires.values()].filter((wire) => !next.wires.has(wire.id));
    const toEmpty = removedQueues === 'keep' ? [] : removedWires.map((wire) => wire.id);
    const mustBeEmpty = toEmpty.filter((id) => !removedQueues.includes(id));
    this.#refuseIfFilled(mustBeEmpty);

    const looseEnds = new Set(removedWires.flatMap((wire) => [wire.from, wire.to]));
    const concerned = [...this.processors.values()].filter(({ plan }) => {
      const successor = next.processors.get(plan.id);
      return (
        !successor || !isRunnable(successor) || successor.fingerprint !== plan.fingerprint || looseEnds.has(plan.id)
      );
    });

    try {
      await Promise.all(concerned.map((processor) => processor.suspend()));
      if (toEmpty.length > 0) await store.journal.idle();
      // More may have arrived before its source came to rest.
      this.#refuseIfFilled(mustBeEmpty);

      for (const id of toEmpty) await store.queues.empty(store.queues.get(id));
      await this.#retire(next, removedQueues === 'keep');
      await services.update(next.services);
      this.#switchTo(next);
    } finally {
      for (const processor of this.processors.values()) processor.resume();
    }
  }

  /** Resolves when no processor can move anything any more. */
  async atRest(): Promise<void> {
    while ([...this.processors.values()].some(({ task }) => task?.canMove)) await this.#rest.sleep();
  }

  async suspendAll(): Promise<void> {
    await Promise.all([...this.processors.values()].map((processor) => processor.suspend()));
  }

  #refuseIfFilled(ids: readonly string[]): void {
    const filled = ids.map((id) => this.#runtime.store.queues.get(id)).filter((queue) => queue.count > 0);
    if (filled.length === 0) return;

    const holdings = filled.map(
      ({ id, count }) => `${displayName(this.plan.flow, id)} holds ${countOf(count, 'FlowFile')}`,
    );
    const queues = filled.map(({ id, count }) => ({ id, count }));
    throw new EngineError('queue-not-empty', `This change would drop queued data: ${holdings.join('; ')}.`, queues);
  }

  /** Stops for good the processors that were removed or disabled. */
  async #retire(next: FlowPlan, keepsState: boolean): Promise<void> {
    const { store, reporter } = this.#runtime;
    const retired = [...this.processors].filter(([id]) => next.processors.get(id)?.isDisabled ?? true);

    const wereStarted = retired.filter(([, processor]) => processor.mode !== undefined).map(([id]) => id);
    await store.state.setStarted(wereStarted, false);

    for (const [id, processor] of retired) {
      processor.stop();
      if (next.processors.has(id)) continue;

      if (!keepsState) await store.state.clear(id);
      reporter.dismiss((bulletin) => bulletin.component === id);
      this.processors.delete(id);
    }
  }

  #switchTo(next: FlowPlan): void {
    const wirings = wireUp(next, this.#runtime.store.queues, (id) => this.processors.get(id)?.wake());
    for (const [id, wiring] of wirings) {
      const plan = next.processors.get(id);
      if (!plan) continue;

      const processor = this.processors.get(id) ?? new Processor(plan, wiring, this.#runtime);
      processor.plan = plan;
      processor.wiring = wiring;
      this.processors.set(id, processor);
    }
    this.plan = next;
  }
}
