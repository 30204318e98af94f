import { UnavailableError } from '@millrace/sdk';
import type { Disk } from './disk.ts';

const megabyte = 1024 * 1024;
const largestReserve = 512 * megabyte;
const measuredEvery = 8 * megabyte;
const sqliteFull = 13;

export const freeSomeSpace = 'Free some space on the disk of the data folder, or let the queues drain.';

class DiskFullError extends UnavailableError {
  constructor(cause?: unknown) {
    super('The disk is full', { advice: freeSomeSpace, cause });
  }
}

export function isFullDisk(error: unknown): boolean {
  const { code, errcode } = (error ?? {}) as { code?: string; errcode?: number };
  return code === 'ENOSPC' || code === 'EDQUOT' || errcode === sqliteFull;
}

/** A full disk is no fault of the FlowFiles, so they keep their place, as when a server is away. */
export function explainFullDisk(error: unknown): unknown {
  return isFullDisk(error) ? new DiskFullError(error) : error;
}

/**
 * The room on the data folder's disk. Sources pause at a reserve, which the rest of the flow may use to drain. Content
 * leaves the last quarter of that to the database, since even taking a FlowFile out of a queue is a write.
 */
export class Space {
  /** Whether sources must pause. */
  isLow = false;
  free = Number.POSITIVE_INFINITY;
  reserve = 0;
  onChange: () => void = () => {};

  readonly #disk: Disk;
  readonly #folder: string;
  #spentSinceMeasuring = 0;

  constructor(disk: Disk, folder: string) {
    this.#disk = disk;
    this.#folder = folder;
  }

  async measure(): Promise<void> {
    this.#spentSinceMeasuring = 0;
    const { free, total } = await this.#disk.space(this.#folder);
    // Some network and virtual file systems do not know their size.
    if (total === 0) return;

    this.free = free;
    this.reserve = Math.min(total / 10, largestReserve);
    // The margin keeps sources from starting and stopping with each write.
    const isLow = free < this.reserve * (this.isLow ? 1.25 : 1);
    if (isLow === this.isLow) return;

    this.isLow = isLow;
    this.onChange();
  }

  /** Comes before each write of content, and throws if there is no room for it. */
  async spend(bytes: number): Promise<void> {
    this.#spentSinceMeasuring += bytes;
    if (this.#spentSinceMeasuring < measuredEvery && this.free - this.#spentSinceMeasuring > this.reserve) return;

    await this.measure();
    if (this.free - bytes < this.reserve / 4) throw new DiskFullError();
  }
}
