import type { Layers } from '../batches/layers.ts';
import { countIn, type Selection, subtract } from '../batches/selection.ts';
import type { Sheets } from '../batches/sheets.ts';
import type { Blocks } from '../content/blocks.ts';
import type { Database } from '../storage/database.ts';

export interface Amount {
  count: number;
  bytes: number;
}

/** Some FlowFiles of one batch, waiting together in one queue. */
export interface NewEntry extends Amount {
  layers: Layers;
  selection: Selection;
  /** When a penalty ends, or 0. */
  notBefore: number;
  /** The blocks that the selected FlowFiles use. */
  blocks: ReadonlySet<number>;
}

export interface EntryRow extends Amount {
  id: number;
  batch: number;
  overlay: number | null;
  selection: string;
  notBefore: number;
}

export interface QueueTotals extends Amount {
  queue: string;
  penalized: number;
  nextDue: number | null;
}

const columns = 'id, batch, overlay, selection, count, bytes, not_before AS notBefore';

/** The table of queue entries. Deleting the last entry that uses a sheet or a block deletes that too. */
export class Entries {
  readonly #database: Database;
  readonly #sheets: Sheets;
  readonly #blocks: Blocks;

  constructor(database: Database, sheets: Sheets, blocks: Blocks) {
    this.#database = database;
    this.#sheets = sheets;
    this.#blocks = blocks;
  }

  lastId(): number {
    return this.#database.lastId('entries');
  }

  totals(): QueueTotals[] {
    return this.#database.all<QueueTotals>(
      `SELECT queue, sum(count) AS count, sum(bytes) AS bytes, sum(iif(not_before > 0, count, 0)) AS penalized,
              min(nullif(not_before, 0)) AS nextDue
       FROM entries GROUP BY queue`,
    );
  }

  /** The entries that are not penalised, in the order in which they leave. */
  ready(queue: string, upToId: number): Iterable<EntryRow> {
    const sql = `SELECT ${columns} FROM entries WHERE queue = ? AND not_before = 0 AND id <= ? ORDER BY id`;
    return this.#database.iterate<EntryRow>(sql, queue, upToId);
  }

  /** Lifts the penalties that end by the given time, and says how many FlowFiles that freed and when the next is due. */
  liftPenalties(queue: string, time: number, upToId: number): { lifted: number; nextDue: number | null } {
    const where = 'queue = ? AND not_before BETWEEN 1 AND ? AND id <= ?';
    const due = this.#database.get<Amount>(
      `SELECT total(count) AS count FROM entries WHERE ${where}`,
      queue,
      time,
      upToId,
    );
    this.#database.run(`UPDATE entries SET not_before = 0 WHERE ${where}`, queue, time, upToId);

    const sql = 'SELECT min(not_before) AS time FROM entries WHERE queue = ? AND not_before > 0 AND id <= ?';
    const next = this.#database.get<{ time: number | null }>(sql, queue, upToId);
    return { lifted: due?.count ?? 0, nextDue: next?.time ?? null };
  }

  /** Part of a transaction. Returns the entry's id. */
  insert(queue: string, entry: NewEntry): number {
    const id = this.#database.run(
      'INSERT INTO entries (queue, batch, overlay, selection, count, bytes, not_before) VALUES (?, ?, ?, ?, ?, ?, ?)',
      queue,
      entry.layers.batch.id,
      entry.layers.overlay?.id ?? null,
      JSON.stringify(entry.selection),
      entry.count,
      entry.bytes,
      entry.notBefore,
    );

    for (const block of entry.blocks) {
      this.#blocks.insertIfNew(block);
      this.#database.run('INSERT INTO holds VALUES (?, ?)', id, block);
    }
    return id;
  }

  /** Part of a transaction: takes FlowFiles out of an entry. */
  narrow(id: number, leaving: Selection, bytes: number): void {
    const entry = this.#database.get<EntryRow>(`SELECT ${columns} FROM entries WHERE id = ?`, id);
    if (!entry) throw new Error(`Queue entry ${id} is gone.`);

    const remaining = subtract(JSON.parse(entry.selection) as Selection, leaving);
    if (remaining.length === 0) {
      this.#delete(entry);
      return;
    }
    const sql = 'UPDATE entries SET selection = ?, count = ?, bytes = bytes - ? WHERE id = ?';
    this.#database.run(sql, JSON.stringify(remaining), countIn(remaining), bytes, id);
  }

  #delete({ id, batch, overlay }: EntryRow): void {
    const database = this.#database;
    database.run('DELETE FROM entries WHERE id = ?', id);

    for (const { block } of database.all<{ block: number }>('DELETE FROM holds WHERE entry = ? RETURNING block', id)) {
      if (!database.get('SELECT 1 FROM holds WHERE block = ? LIMIT 1', block)) this.#blocks.delete(block);
    }

    if (!database.get('SELECT 1 FROM entries WHERE batch = ? LIMIT 1', batch)) this.#sheets.delete(batch);
    if (overlay !== null && !database.get('SELECT 1 FROM entries WHERE overlay = ? LIMIT 1', overlay)) {
      this.#sheets.delete(overlay);
    }
  }
}
