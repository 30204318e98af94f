const bucketLength = 250;
const bucketCount = 16;

/** A rate over the last four seconds. It needs no timer, so an idle flow costs nothing. */
export class Meter {
  readonly #counts = new Float64Array(bucketCount);
  #newestBucket = 0;

  add(count: number, now = performance.now()): void {
    const slot = this.#advance(now);
    this.#counts[slot] = (this.#counts[slot] ?? 0) + count;
  }

  perSecond(now = performance.now()): number {
    this.#advance(now);
    const total = this.#counts.reduce((sum, count) => sum + count, 0);
    return total / ((bucketCount * bucketLength) / 1000);
  }

  /** Clears the buckets that have passed, and returns the slot of the present one. */
  #advance(now: number): number {
    const bucket = Math.floor(now / bucketLength);
    const firstStale = Math.max(this.#newestBucket + 1, bucket - bucketCount + 1);
    for (let stale = firstStale; stale <= bucket; stale++) this.#counts[stale % bucketCount] = 0;

    this.#newestBucket = bucket;
    return bucket % bucketCount;
  }
}
