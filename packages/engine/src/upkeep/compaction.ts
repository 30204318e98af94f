import { isIntact, type Location } from '../content/blocks.ts';
import { dataFolderId, type Reporter } from '../status/reporter.ts';
import type { Store } from '../storage/store.ts';

/** A segment is worth copying when less than this share of it is needed. */
const sparseShare = 0.8;

/** Copies the blocks that are still needed out of segments that are mostly garbage, which can then be deleted. */
export class Compaction {
  readonly #store: Store;
  readonly #reporter: Reporter;
  /** These are left as they are, so that a copy from a backup can mend them. */
  readonly #damaged = new Set<number>();
  /** The emptiest last. */
  #candidates: number[] = [];

  constructor(store: Store, reporter: Reporter) {
    this.#store = store;
    this.#reporter = reporter;
  }

  async step(): Promise<number | undefined> {
    if (!this.#hasTooMuchGarbage()) {
      this.#candidates = [];
      return undefined;
    }

    if (this.#candidates.length === 0) this.#candidates = this.#findSparse();
    const segment = this.#candidates.pop();
    if (segment === undefined) return undefined;

    await this.#evacuate(segment);
    return Date.now();
  }

  /** Segments mostly empty by themselves, in the order in which they were written, so it pays to be slow to copy. */
  #hasTooMuchGarbage(): boolean {
    const { heldContent, retiredContent } = this.#store.history.usage();
    let size = 0;
    for (const [id, bytes] of this.#store.segments.closed) if (!this.#damaged.has(id)) size += bytes;
    return size > (heldContent + retiredContent) / sparseShare + 2 * this.#store.segments.fullSize;
  }

  #findSparse(): number[] {
    const { database, segments } = this.#store;
    const sql = 'SELECT segment, sum(length) AS needed FROM blocks GROUP BY segment';

    return database
      .all<{ segment: number; needed: number }>(sql)
      .map(({ segment, needed }) => ({ segment, share: needed / (segments.closed.get(segment) ?? 0) }))
      .filter(({ segment, share }) => share < sparseShare && !this.#damaged.has(segment))
      .sort((a, b) => b.share - a.share)
      .map(({ segment }) => segment);
  }

  async #evacuate(segment: number): Promise<void> {
    const { database, journal, segments, blocks } = this.#store;
    const sql = 'SELECT * FROM blocks WHERE segment = ? ORDER BY offset';
    if (!database.get(sql, segment)) return;

    const length = segments.closed.get(segment) ?? 0;
    const file = await segments.read({ segment, offset: 0, length }).catch(() => Buffer.alloc(0));
    const needed = database
      .all<Location & { id: number }>(sql, segment)
      .map((block) => ({ block, bytes: file.subarray(block.offset, block.offset + block.length) }));
    if (needed.length === 0) return;

    if (!needed.every(({ block, bytes }) => isIntact(bytes, block))) {
      this.#damaged.add(segment);
      this.#reporter.report(dataFolderId, 'error', `The content in ${segments.pathOf(segment)} is damaged.`);
      return;
    }

    const { extent, written } = segments.append(Buffer.concat(needed.map(({ bytes }) => bytes)));
    try {
      await written;
      await journal.commit({
        write() {
          let { offset } = extent;
          for (const { block } of needed) {
            blocks.relocate(block.id, segment, { segment: extent.segment, offset });
            offset += block.length;
          }
        },
      });
    } finally {
      segments.unpin(extent);
    }
  }
}
