import { deadLettersId } from '@millrace/flow';
import type { Sheet } from '../batches/sheet.ts';
import type { Sheets } from '../batches/sheets.ts';
import type { History } from '../provenance/history.ts';
import type { Step } from '../provenance/steps.ts';
import type { Database } from '../storage/database.ts';
import type { Journal, Transaction } from '../storage/journal.ts';
import type { Entries } from './entries.ts';
import type { Amount, NewEntry } from './entry.ts';
import { type Claim, Queue } from './queue.ts';

/** One atomic step of FlowFiles between queues. */
export interface Move {
  departures: readonly Claim[];
  arrivals?: readonly { queue: Queue; entry: NewEntry }[];
  /** FlowFiles as they left the flow, which only the steps refer to. */
  ended?: readonly NewEntry[];
  /** The new sheets that those use. */
  sheets?: readonly Sheet[];
  steps?: readonly Step[];
  /** Whatever else must be committed in the same step. */
  alongside?: Transaction;
}

interface Tables {
  database: Database;
  journal: Journal;
  sheets: Sheets;
  history: History;
  entries: Entries;
}

/** All queues of a data folder, by the id of their connection. */
export class Queues {
  readonly deadLetters: Queue;
  readonly #tables: Tables;
  readonly #queues = new Map<string, Queue>();

  constructor(tables: Tables) {
    this.#tables = tables;
    for (const totals of tables.database.all<Amount & { id: string }>('SELECT * FROM queues WHERE count > 0')) {
      this.#add(totals.id, totals);
    }
    this.deadLetters = this.get(deadLettersId);
  }

  get(id: string): Queue {
    return this.#queues.get(id) ?? this.#add(id, { count: 0, bytes: 0 });
  }

  /** The connections' queues that hold FlowFiles, whether or not the flow still has the connection. */
  filled(): Queue[] {
    return [...this.#queues.values()].filter((queue) => queue.count > 0 && queue !== this.deadLetters);
  }

  /** The name of the ordering by which all of the queue's entries are ranked. */
  rankedBy(queue: Queue): string {
    return this.#tables.database.value<string>('SELECT ordering FROM queues WHERE id = ?', queue.id) ?? '';
  }

  setRankedBy(queue: Queue, ordering: string): Promise<void> {
    const { database, journal } = this.#tables;
    const sql = 'INSERT INTO queues (id, ordering) VALUES (?1, ?2) ON CONFLICT DO UPDATE SET ordering = ?2';
    return journal.commit({ write: () => void database.run(sql, queue.id, ordering) });
  }

  /** Resolves once the move is synced. If it fails, the departures are still claimed. */
  async commit(move: Move): Promise<void> {
    const { journal, sheets, history, entries } = this.#tables;
    const arrivals = (move.arrivals ?? []).flatMap(({ queue, entry }) =>
      queue.ordering.divide(entry).map((ranked) => ({ queue, ...ranked })),
    );

    let isAnnounced = false;
    const announce = (isArriving: boolean): void => {
      if (isAnnounced === isArriving) return;
      isAnnounced = isArriving;
      for (const { queue, entry } of arrivals) {
        queue.arriving.count += isArriving ? entry.count : -entry.count;
        queue.arriving.bytes += isArriving ? entry.bytes : -entry.bytes;
      }
    };
    let lastId = 0;

    announce(true);
    try {
      await journal.commit({
        write: () => {
          // Departures last, so that what the others share with them is not retired, or not too early.
          for (const sheet of move.sheets ?? []) sheets.insert(sheet);
          for (const { queue, entry, rank } of arrivals) lastId = entries.insert(queue.id, entry, rank);
          history.record(move.steps ?? []);
          for (const entry of move.ended ?? []) entries.pass(entry);
          for (const { entry, selection, bytes } of move.departures) entries.narrow(entry.id, selection, bytes);
          move.alongside?.write();
        },
        publish: () => {
          announce(false);
          entries.lastDurableId = Math.max(entries.lastDurableId, lastId);
          for (const { queue, entry } of arrivals) queue.added(entry);
          for (const claim of move.departures) claim.queue.removed(claim);
          move.alongside?.publish?.();
        },
      });
    } catch (error) {
      // Whoever waited for the room that these would have taken can go on.
      announce(false);
      for (const { queue } of arrivals) queue.onChange();
      throw error;
    }
  }

  #add(id: string, totals: Amount): Queue {
    const queue = new Queue(id, this.#tables.entries, this.#tables.sheets, totals);
    this.#queues.set(id, queue);
    return queue;
  }
}
