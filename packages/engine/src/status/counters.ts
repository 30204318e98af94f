import { kindOf } from './message-kind.ts';
import { Meter } from './meter.ts';

const mostKindsOfFailure = 20;

export interface Failure {
  /** Where the FlowFiles went. Absent when a run threw, in which case `count` counts runs. */
  relationship?: string;
  /** The first of its kind. */
  reason: string;
  count: number;
  /** Whether it stands: the FlowFiles left the flow undelivered, or a source could not read. */
  isFinal: boolean;
}

/** What one processor has done since the engine started. */
export class Counters {
  taken = 0;
  readonly routed = new Map<string, number>();
  readonly rateIn = new Meter();
  readonly rateOut = new Meter();
  readonly #failures = new Map<string, Failure>();

  get failures(): Failure[] {
    return [...this.#failures.values()];
  }

  addTaken(count: number): void {
    this.taken += count;
    this.rateIn.add(count);
  }

  addRouted(relationship: string, count: number): void {
    this.routed.set(relationship, (this.routed.get(relationship) ?? 0) + count);
    this.rateOut.add(count);
  }

  addFailure(failure: Failure): void {
    const keyFor = (reason: string): string => `${failure.relationship} ${failure.isFinal} ${kindOf(reason)}`;
    const fits = this.#failures.has(keyFor(failure.reason)) || this.#failures.size < mostKindsOfFailure;
    const reason = fits ? failure.reason : 'Other reasons.';

    const known = this.#failures.get(keyFor(reason));
    if (known) known.count += failure.count;
    else this.#failures.set(keyFor(reason), { ...failure, reason });
  }
}
