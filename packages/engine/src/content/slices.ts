/**
 * A FlowFile's content: flat triples of block id, offset in the block and length. Flat, because there is one of
 * these for every FlowFile.
 */
export type Slices = readonly number[];

export const noContent: Slices = [];

export function sizeOf(slices: Slices): number {
  let size = 0;
  for (let at = 2; at < slices.length; at += 3) size += slices[at] as number;
  return size;
}

export function addBlocksOf(slices: Slices, blocks: Set<number>): void {
  for (let at = 0; at < slices.length; at += 3) blocks.add(slices[at] as number);
}

export function blocksOf(slices: Slices): Set<number> {
  const blocks = new Set<number>();
  addBlocksOf(slices, blocks);
  return blocks;
}

/** Finds byte ranges in one content. It remembers where it was, so walking forward through a huge one stays linear. */
export class SliceCursor {
  readonly #slices: Slices;
  #at = 0;
  #startOfSlice = 0;

  constructor(slices: Slices) {
    this.#slices = slices;
  }

  /** The slices for the bytes from `start` up to `end`, which must lie within the content. */
  range(start: number, end: number): Slices {
    const slices = this.#slices;
    while (start < this.#startOfSlice) {
      this.#at -= 3;
      this.#startOfSlice -= slices[this.#at + 2] as number;
    }

    let found: number[] | undefined;
    for (let from = start; from < end; ) {
      const endOfSlice = this.#startOfSlice + (slices[this.#at + 2] as number);
      if (from >= endOfSlice) {
        this.#at += 3;
        this.#startOfSlice = endOfSlice;
        continue;
      }

      const block = slices[this.#at] as number;
      const offset = (slices[this.#at + 1] as number) + from - this.#startOfSlice;
      const length = Math.min(end, endOfSlice) - from;
      // Most ranges have one slice, and a literal takes a third of the memory of an array that was pushed to.
      if (found) found.push(block, offset, length);
      else found = [block, offset, length];
      from += length;
    }
    return found ?? noContent;
  }
}
