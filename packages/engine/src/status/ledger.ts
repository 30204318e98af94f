import { countOf, deadLettersId } from '@millrace/flow';
import { type Logger, messageOf, UnavailableError } from '@millrace/sdk';
import type { Wiring } from '../scheduling/wiring.ts';
import type { Receipt } from '../sessions/host.ts';
import { Counters } from './counters.ts';
import type { Reporter } from './reporter.ts';

/** Turns what one processor's tasks do into its counts and its bulletins. */
export class Ledger {
  readonly counters = new Counters();
  readonly log: Logger;
  readonly #id: string;
  readonly #reporter: Reporter;

  constructor(id: string, reporter: Reporter) {
    this.log = reporter.loggerFor(id);
    this.#id = id;
    this.#reporter = reporter;
  }

  committed({ taken, part, retries }: Receipt, wiring: Wiring): void {
    this.counters.addTaken(taken);
    this.counters.activity.add({ bytesRead: part.bytesRead, bytesWritten: part.bytesWritten });
    if (retries.reason)
      this.#reporter.report(this.#id, 'warning', `To be retried: ${retries.reason}`, retries.inputs.length);

    for (const [relationship, tally] of part.tallies) {
      const wires = wiring.countWiresOf(relationship);
      this.counters.addRouted(relationship, tally, wires);

      let unexplained = tally.count;
      for (const [reason, times] of tally.reasons) {
        this.#unhandled(relationship, reason, times, wires === 0);
        unexplained -= times;
      }
      if (wires === 0 && relationship === 'failure' && unexplained > 0) {
        this.#unhandled(
          relationship,
          `The processor gave no reason for ${countOf(unexplained, 'FlowFile')}.`,
          unexplained,
          true,
        );
      }
    }
  }

  failed(error: unknown, wiring: Wiring): void {
    if (error instanceof UnavailableError) {
      this.log.warn([error.message.replace(/\.?$/, '.'), error.advice].filter(Boolean).join(' '));
    } else {
      this.stoppedBy(messageOf(error), !wiring.hasInput);
    }
  }

  /** A run came to nothing. That is final if no input is left in a queue to show for it. */
  stoppedBy(reason: string, isFinal: boolean): void {
    this.log.error(reason);
    this.counters.addFailure({ reason: this.#reporter.redact(reason), count: 1, isFinal });
  }

  /** The engine has made dead letters of inputs that cannot be read. */
  setAside(reason: string, count: number): void {
    if (count === 0) this.stoppedBy(reason, false);
    else this.#unhandled(deadLettersId, reason, count, true);
  }

  #unhandled(relationship: string, reason: string, count: number, isFinal: boolean): void {
    this.counters.addFailure({ relationship, reason, count, isFinal });

    const fate = isFinal ? `Ended in "${relationship}"` : `Sent to "${relationship}"`;
    this.#reporter.report(this.#id, isFinal ? 'error' : 'warning', `${fate}: ${reason}`, count);
  }
}
