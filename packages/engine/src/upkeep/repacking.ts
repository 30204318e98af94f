import { countIn } from '../batches/selection.ts';
import { DamagedContentError } from '../content/blocks.ts';
import { streamContent } from '../content/content-reader.ts';
import { ContentWriter } from '../content/content-writer.ts';
import { type Entry, entryOf } from '../queues/entry.ts';
import type { Queue } from '../queues/queue.ts';
import { flowFilesOf } from '../sessions/flow-file.ts';
import { Packer, type Run } from '../sessions/packing.ts';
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
      if (entry && !signal.aborted) await this.#repack(queues.get(row.queue), entry);
    }
    return Date.now();
  }

  /** The entry is not claimed for this, or FlowFiles behind it could pass. If it is taken meanwhile, the copy is wasted. */
  async #repack(queue: Queue, entry: Entry): Promise<void> {
    const { blocks, sheets, entries, journal } = this.#store;
    const isUntouched = (): boolean =>
      entries.get(entry.id)?.count === entry.count && countIn(queue.unclaimed(entry)) === entry.count;
    if (!isUntouched()) return;

    const writer = new ContentWriter(blocks);
    try {
      const layers = queue.layersOf(entry);
      const flowFiles = flowFilesOf({ ...entry, queue, entry, layers });

      // An entry still holds the blocks of FlowFiles that have left it. Letting go of those may be enough.
      if (this.#sizeOf(entryOf(layers, entry.selection).blocks) > wasteFactor * entry.bytes) {
        for (const flowFile of flowFiles) {
          flowFile.replaceContent(await writer.write(streamContent(blocks, flowFile.content)));
        }
        await writer.flush();
      }

      const fresh = new Packer(sheets).packAfresh(flowFiles as Run);
      await journal.commit({
        write() {
          if (!isUntouched()) return;
          sheets.insert(fresh.layers.batch);
          entries.replace(entry, fresh);
        },
      });
    } catch (error) {
      // Damage is reported by the processor that comes to read it.
      if (isUntouched() && !(error instanceof DamagedContentError)) throw error;
    } finally {
      writer.close();
    }
  }

  #sizeOf(blocks: ReadonlySet<number>): number {
    const sql = 'SELECT total(length) FROM blocks WHERE id IN (SELECT value FROM json_each(?))';
    return this.#store.database.value(sql, JSON.stringify([...blocks])) ?? 0;
  }
}
