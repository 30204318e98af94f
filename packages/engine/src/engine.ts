import {
  type ActionRequest,
  type ActionResult,
  type Bulletin,
  type Catalog,
  countOf,
  didYouMean,
  type FlowStatus,
  type Problem,
  type StateResult,
  type TestReport,
} from '@millrace/flow';
import type { Components } from './catalog/components.ts';
import { EngineError } from './engine-error.ts';
import type { FlowPlan, FlowSetup } from './planning/plan.ts';
import { planFlow } from './planning/planner.ts';
import type { Processor } from './scheduling/processor.ts';
import { type RemovedQueues, Scheduler } from './scheduling/scheduler.ts';
import { Services } from './services/services.ts';
import type { Failure } from './status/counters.ts';
import { processorStatus } from './status/processor-status.ts';
import { type LogLine, Reporter } from './status/reporter.ts';
import { openStore, type Store, type StoreOptions } from './storage/store.ts';

export interface EngineOptions extends StoreOptions {
  components: Components;
  onLog?(line: LogLine): void;
}

/** What has happened since the engine started, and what is left. */
export interface Outcome {
  status: FlowStatus;
  failures: (Failure & { processor: string })[];
  /** Every queue that holds FlowFiles, including those whose connection is gone. */
  queued: { connection: string; count: number; bytes: number }[];
}

function recordOf<Item, Value>(
  items: ReadonlyMap<string, Item>,
  convert: (item: Item) => Value,
): Record<string, Value> {
  return Object.fromEntries([...items].map(([id, item]) => [id, convert(item)]));
}

/** Runs one flow on one data folder. Arguments and results are plain data, so that it can be driven from another thread. */
export class Engine {
  readonly #store: Store;
  readonly #components: Components;
  readonly #reporter: Reporter;
  readonly #services: Services;
  readonly #scheduler: Scheduler;
  #lastChange: Promise<unknown> = Promise.resolve();

  static async open(options: EngineOptions): Promise<Engine> {
    return new Engine(await openStore(options), options);
  }

  private constructor(store: Store, { components, onLog = () => {} }: EngineOptions) {
    this.#store = store;
    this.#components = components;
    this.#reporter = new Reporter(onLog);
    this.#services = new Services(this.#reporter);
    this.#scheduler = new Scheduler({ store, services: this.#services, reporter: this.#reporter });
  }

  catalog(): Catalog {
    return this.#components.describe();
  }

  /** The problems that this flow would have. Nothing changes. */
  check(setup: FlowSetup): Problem[] {
    return this.#problemsOf(planFlow(setup, this.#components));
  }

  /** The problems of the flow that is loaded. */
  problems(): Problem[] {
    return this.#problemsOf(this.#scheduler.plan);
  }

  /** Loads a flow, or changes the one that runs. */
  load(setup: FlowSetup, removedQueues: RemovedQueues = 'keep'): Promise<Problem[]> {
    return this.#inTurn(async () => {
      const plan = planFlow(setup, this.#components);
      this.#reporter.addSecrets(plan.secrets);
      await this.#scheduler.apply(plan, removedQueues);
      return this.problems();
    });
  }

  /** Starts and stops are remembered in the data folder, for `resume`. */
  act({ action, ids }: ActionRequest): Promise<ActionResult> {
    return this.#inTurn(async () => {
      const chosen = ids?.map((id) => this.#processor(id)) ?? this.#enabledProcessors();
      const refused: ActionResult['refused'] = [];
      const accepted: Processor[] = [];

      for (const processor of chosen) {
        const reason = refusalOf(action, processor);
        if (reason) refused.push({ id: processor.plan.id, reason: this.#reporter.redact(reason) });
        else accepted.push(processor);
      }

      // Before the write, so that stopping works even when the disk does not.
      for (const processor of accepted) {
        if (action === 'stop') processor.stop();
        else if (action === 'terminate') processor.terminate();
        else processor.start(action === 'start' ? 'scheduled' : 'once');
      }
      await this.#store.state.setStarted(
        accepted.map(({ plan }) => plan.id),
        action === 'start',
      );
      return { refused };
    });
  }

  /** Starts what was running when this data folder was last used. */
  resume(): void {
    const started = new Set(this.#store.state.started());
    for (const processor of this.#enabledProcessors()) {
      if (started.has(processor.plan.id)) processor.start('scheduled');
    }
  }

  /** Starts all that is not disabled, for this life of the engine only. */
  runAll(): void {
    for (const processor of this.#enabledProcessors()) processor.start('scheduled');
  }

  /** Runs each source to its end once, and resolves when nothing can move any more. */
  async runToEnd(): Promise<void> {
    for (const processor of this.#enabledProcessors()) processor.start('to-end');
    await this.#scheduler.atRest();
  }

  status(): FlowStatus {
    const { plan, processors } = this.#scheduler;
    return {
      processors: recordOf(processors, (processor) => processorStatus(processor, plan.flow, this.#reporter)),
      connections: recordOf(plan.wires, ({ id, maxCount, maxBytes }) => {
        const { count, bytes } = this.#store.queues.get(id);
        return { count, bytes, maxCount, maxBytes };
      }),
      services: recordOf(plan.services, (service) => this.#services.status(service)),
    };
  }

  outcome(): Outcome {
    const processors = [...this.#scheduler.processors];
    return {
      status: this.status(),
      failures: processors.flatMap(([id, { counters }]) =>
        counters.failures.map((failure) => ({ processor: id, ...failure })),
      ),
      queued: this.#store.queues.filled().map(({ id, count, bytes }) => ({ connection: id, count, bytes })),
    };
  }

  bulletins(): Bulletin[] {
    return this.#reporter.bulletins();
  }

  /** Without an id, all of them. */
  dismissBulletins(id?: number): void {
    this.#reporter.dismiss((bulletin) => id === undefined || bulletin.id === id);
  }

  state(id: string): StateResult {
    const state = this.#store.state.of(this.#processor(id).plan.id);
    return { state: [...state].map(([key, value]) => ({ key, value: this.#reporter.redact(value) })) };
  }

  clearState(id: string): Promise<StateResult> {
    return this.#inTurn(async () => {
      if (this.#processor(id).task) throw new EngineError('conflict', 'Stop the processor before you clear its state.');
      await this.#store.state.clear(id);
      return this.state(id);
    });
  }

  /** Returns how many FlowFiles were dropped. */
  emptyQueue(id: string): Promise<number> {
    const { queues } = this.#store;
    const isKnown = this.#scheduler.plan.wires.has(id) || queues.filled().some((queue) => queue.id === id);
    if (!isKnown) throw new EngineError('not-found', `There is no connection "${id}".`);
    return queues.empty(queues.get(id));
  }

  async enableService(id: string): Promise<void> {
    await this.#services.enable(id);
  }

  /** Stops the processors that use it first. */
  disableService(id: string): Promise<void> {
    return this.#inTurn(async () => {
      if (!this.#scheduler.plan.services.has(id)) throw new EngineError('not-found', `There is no service "${id}".`);

      const users = this.#enabledProcessors().filter(({ plan }) => this.#services.isUsedBy(id, plan));
      for (const user of users) user.stop();
      await Promise.all(users.map((user) => user.suspend().then(() => user.resume())));
      await this.#services.disable(id);
      await this.#store.state.setStarted(
        users.map(({ plan }) => plan.id),
        false,
      );
    });
  }

  operateService(id: string, operation: string): Promise<TestReport> {
    return this.#services.operate(id, operation);
  }

  /** Stops every processor at its last commit and frees the data folder. */
  close(): Promise<Outcome> {
    return this.#inTurn(async () => {
      const { processors: beforeStopping } = this.status();
      await this.#scheduler.suspendAll();
      await this.#services.disableAll();
      await this.#store.close();

      const outcome = this.outcome();
      for (const [id, status] of Object.entries(outcome.status.processors)) status.reason = beforeStopping[id]?.reason;
      return outcome;
    });
  }

  /** Changes take their turn, so that none sees the flow halfway through another. */
  #inTurn<Result>(change: () => Promise<Result>): Promise<Result> {
    const result = this.#lastChange.then(change);
    this.#lastChange = result.catch(() => {});
    return result;
  }

  #enabledProcessors(): Processor[] {
    return [...this.#scheduler.processors.values()].filter(({ plan }) => !plan.isDisabled);
  }

  #processor(id: string): Processor {
    const { processors } = this.#scheduler;
    const processor = processors.get(id);
    if (!processor)
      throw new EngineError('not-found', `There is no processor "${id}".${didYouMean(id, processors.keys())}`);
    return processor;
  }

  #problemsOf(plan: FlowPlan): Problem[] {
    const stranded = this.#store.queues.filled().filter((queue) => !plan.wires.has(queue.id));
    const warnings = stranded.map(({ id, count }): Problem => {
      const kept = `The data folder keeps ${countOf(count, 'FlowFile')} for the connection "${id}", which the flow no longer has.`;
      return { severity: 'warning', path: [], message: `${kept} Give a connection that id to move them on.` };
    });

    const problems = plan.problems.map((problem) => ({ ...problem, message: this.#reporter.redact(problem.message) }));
    return [...problems, ...warnings];
  }
}

function refusalOf(action: ActionRequest['action'], { plan, mode }: Processor): string | undefined {
  if (action === 'stop' || action === 'terminate') return undefined;
  if (plan.isDisabled) return 'It is disabled.';
  if (action === 'run-once' && mode === 'scheduled') return 'It is running already.';
  return plan.errors[0];
}
