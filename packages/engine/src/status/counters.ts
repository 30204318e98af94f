import type { Amount } from '../queues/entry.ts';
import { Activity } from './activity.ts';
import { kindOf } from './message-kind.ts';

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
  readonly activity = new Activity();
  readonly #failures = new Map<string, Failure>();

  get failures(): Failure[] {
    return [...this.#failures.values()];
  }

  addTaken({ count, bytes }: Amount): void {
    this.taken += count;
    this.activity.add({ in: count, bytesIn: bytes });
  }

  addRouted(relationship: string, { count, bytes }: Amount, wires: number): void {
    this.routed.set(relationship, (this.routed.get(relationship) ?? 0) + count);
    this.activity.add({ routed: count, out: count * wires, bytesOut: bytes * wires });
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
