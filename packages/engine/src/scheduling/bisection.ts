/**
 * Finds the FlowFile that makes a processor throw, so that the others which were taken with it are not held back too.
 * Each failed run is followed by one that takes half as many. If small takes keep failing, the fault is the processor's,
 * and ever larger ones are penalised.
 */
export class Bisection {
  /** The most that the next run may take. */
  limit = Number.POSITIVE_INFINITY;
  #penalizedAtOnce = 1;

  succeeded(): void {
    this.limit *= 2;
    this.#penalizedAtOnce = 1;
  }

  /** Says whether to penalise the inputs of the failed run. If not, the search goes on. */
  failed(taken: number): boolean {
    if (taken > this.#penalizedAtOnce) {
      this.limit = Math.ceil(taken / 2);
      return false;
    }

    if (taken > 0) {
      this.#penalizedAtOnce *= 2;
      this.limit = this.#penalizedAtOnce;
    }
    return true;
  }
}
