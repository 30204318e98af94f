import type { Sheet } from '../batches/sheet.ts';
import type { Sheets } from '../batches/sheets.ts';
import type { Journal, Transaction } from '../storage/journal.ts';
import type { Entries, NewEntry } from './entries.ts';
import { type Claim, Queue } from './queue.ts';

const entriesDroppedPerCommit = 1000;

/** One atomic step of FlowFiles between queues. */
export interface Move {
  /** New sheets that the arrivals use. */
  sheets: readonly Sheet[];
  arrivals: readonly { queue: Queue; entry: NewEntry }[];
  departures: readonly Claim[];
  /** Whatever else must be committed in the same step. */
  alongside?: Transaction;
}

/** All queues of a data folder, by the id of their connection. */
export class Queues {
  readonly #entries: Entries;
  readonly #sheets: Sheets;
  readonly #journal: Journal;
  readonly #queues = new Map<string, Queue>();

  constructor(entries: Entries, sheets: Sheets, journal: Journal) {
    this.#entries = entries;
    this.#sheets = sheets;
    this.#journal = journal;
    for (const totals of entries.totals()) {
      this.#queues.set(totals.queue, new Queue(totals.queue, entries, sheets, totals));
    }
  }

  get(id: string): Queue {
    let queue = this.#queues.get(id);
    if (!queue) {
      queue = new Queue(id, this.#entries, this.#sheets);
      this.#queues.set(id, queue);
    }
    return queue;
  }

  /** The queues that hold FlowFiles, whether or not the flow still has their connection. */
  filled(): Queue[] {
    return [...this.#queues.values()].filter((queue) => queue.count > 0);
  }

  /** Resolves once the move is synced. If it fails, the departures are still claimed. */
  async commit({ sheets, arrivals, departures, alongside }: Move): Promise<void> {
    let isAnnounced = false;
    const announce = (isArriving: boolean): void => {
      if (isAnnounced === isArriving) return;
      isAnnounced = isArriving;
      for (const { queue, entry } of arrivals) {
        queue.arriving.count += isArriving ? entry.count : -entry.count;
        queue.arriving.bytes += isArriving ? entry.bytes : -entry.bytes;
      }
    };
    let ids: number[] = [];

    announce(true);
    try {
      await this.#journal.commit({
        write: () => {
          // Arrivals first, so that the sheets and blocks which they share with the departures stay.
          for (const sheet of sheets) this.#sheets.insert(sheet);
          ids = arrivals.map(({ queue, entry }) => this.#entries.insert(queue.id, entry));
          for (const claim of departures) this.#entries.narrow(claim.entry, claim.selection, claim.bytes);
          alongside?.write();
        },
        publish: () => {
          announce(false);
          for (const [index, { queue, entry }] of arrivals.entries()) queue.added(ids[index] as number, entry);
          for (const claim of departures) claim.queue.removed(claim);
          alongside?.publish?.();
        },
      });
    } finally {
      announce(false);
    }
  }

  /** Drops what the queue holds now, except for FlowFiles that a processor is working on. Returns how many. */
  async empty(queue: Queue): Promise<number> {
    const upToId = this.#entries.lastId();
    let dropped = 0;

    for (;;) {
      const departures = queue.takeEntries(entriesDroppedPerCommit, upToId);
      if (departures.length === 0) return dropped;

      try {
        await this.commit({ sheets: [], arrivals: [], departures });
      } catch (error) {
        for (const claim of departures) queue.release(claim);
        throw error;
      }
      for (const claim of departures) dropped += claim.count;
    }
  }
}
