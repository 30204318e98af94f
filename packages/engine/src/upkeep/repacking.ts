import { countIn } from '../batches/selection.ts';
import { DamagedContentError } from '../content/blocks.ts';
import { streamContent } from '../content/content-reader.ts';
import { ContentWriter } from '../content/content-writer.ts';
import { entryOf } from '../queues/entry.ts';
import type { Claim } from '../queues/queue.ts';
import { flowFilesOf } from '../sessions/flow-file.ts';
import { Packer } from '../sessions/packing.ts';
import type { Store } from '../storage/store.ts';

/** An entry is repacked when it keeps this many times its own size on disk. */
const wasteFactor = 4;
const toleratedSegments = 4;
const entriesPerStep = 100;
const pauseAfterPass = 5000;

/**
 * A few FlowFiles that stay behind in a queue, such as the bad rows of a table, keep whole blocks and batches on disk.
 * Once that adds up, this gives them copies of their own.
 */
export class Repacking {
  readonly #store: Store;
  #lastId = 0;
  #restsUntil = 0;

  constructor(store: Store) {
    this.#store = store;
  }

  async step(signal: AbortSignal): Promise<number | undefined> {
    const { database, history, queues, entries, segments } = this.#store;
    const toleratedWaste = toleratedSegments * segments.fullSize;
    const queued = database.value('SELECT total(bytes) FROM queues') ?? 0;
    if (history.usage().heldContent <= wasteFactor * queued + toleratedWaste) return undefined;
    if (Date.now() < this.#restsUntil) return this.#restsUntil;

    const rows = database.all<{ id: number; queue: string; waste: number }>(
      `SELECT id, queue, (SELECT total(length) FROM holds JOIN blocks ON blocks.id = block WHERE entry = entries.id) - ? * bytes AS waste
       FROM entries WHERE id > ? AND id <= ? ORDER BY id LIMIT ?`,
      ...[wasteFactor, this.#lastId, entries.lastDurableId, entriesPerStep],
    );
    this.#lastId = rows.at(-1)?.id ?? 0;
    if (rows.length === 0) this.#restsUntil = Date.now() + pauseAfterPass;

    for (const row of rows.filter(({ waste }) => waste > 0)) {
      const entry = entries.get(row.id);
      const queue = queues.get(row.queue);
      // Repacking around FlowFiles that are taken would free nothing, and would lose their places.
      if (!entry || signal.aborted || countIn(queue.unclaimed(entry)) < entry.count) continue;

      const claim = queue.claim(entry, entry.selection);
      if (claim) await this.#repack(claim);
    }
    return Date.now();
  }

  async #repack(claim: Claim): Promise<void> {
    const { blocks, sheets, queues } = this.#store;
    const { queue, entry } = claim;
    const writer = new ContentWriter(blocks);

    try {
      const layers = queue.layersOf(entry);
      const flowFiles = flowFilesOf({ ...claim, layers });

      // An entry still holds the blocks of FlowFiles that have left it. Letting go of those may be enough.
      if (this.#sizeOf(entryOf(layers, claim.selection).blocks) > wasteFactor * claim.bytes) {
        for (const flowFile of flowFiles)
          flowFile.replaceContent(await writer.write(streamContent(blocks, flowFile.content)));
        await writer.flush();
      }

      const packer = new Packer(sheets);
      const { notBefore, arrival } = entry;
      const arrivals = packer
        .packAfresh(flowFiles)
        .map((packed) => ({ queue, entry: { ...packed.entry, notBefore, arrival } }));
      await queues.commit({ departures: [claim], arrivals, sheets: packer.newSheets });
    } catch (error) {
      queue.release(claim);
      // The processor that comes to read it reports that.
      if (!(error instanceof DamagedContentError)) throw error;
    } finally {
      writer.close();
    }
  }

  #sizeOf(blocks: ReadonlySet<number>): number {
    const sql = 'SELECT total(length) FROM blocks WHERE id IN (SELECT value FROM json_each(?))';
    return this.#store.database.value(sql, JSON.stringify([...blocks])) ?? 0;
  }
}
