import { dirname, join, resolve } from 'node:path';
import { Sheets } from '../batches/sheets.ts';
import { Blocks } from '../content/blocks.ts';
import { Segments } from '../content/segments.ts';
import { Entries } from '../queues/entries.ts';
import { Queues } from '../queues/queues.ts';
import { StateStore } from '../state/state-store.ts';
import { Database } from './database.ts';
import { type Disk, realDisk } from './disk.ts';
import { Journal } from './journal.ts';

/** Everything in a data folder that the engine owns. */
export interface Store {
  readonly journal: Journal;
  readonly blocks: Blocks;
  readonly sheets: Sheets;
  readonly entries: Entries;
  readonly queues: Queues;
  readonly state: StateStore;
  close(): Promise<void>;
}

export interface StoreOptions {
  folder: string;
  disk?: Disk;
  onBroken?(error: Error): void;
}

export async function openStore({ folder, disk = realDisk, onBroken = () => {} }: StoreOptions): Promise<Store> {
  const contentFolder = join(folder, 'content');
  const databasePath = join(folder, 'flow.db');
  await disk.makeFolder(contentFolder);

  await using opened = new AsyncDisposableStack();
  const database = opened.adopt(new Database(databasePath), (it) => it.close());
  const segments = opened.adopt(await Segments.open(disk, contentFolder), (it) => it.close());
  const blocks = new Blocks(database, segments);

  const journal = new Journal(database, await disk.open(`${databasePath}-wal`, 'existing'), {
    syncContent: () => segments.sync(),
    afterSync: () => blocks.sweep(),
    onBroken,
  });
  opened.defer(() => journal.close());

  await disk.syncFolder(folder);
  await disk.syncFolder(dirname(resolve(folder)));
  // A killed process leaves commits that are readable but not synced. They must be durable before we act on them.
  await journal.commit({ write() {} });

  const sheets = new Sheets(database);
  const entries = new Entries(database, sheets, blocks);
  const queues = new Queues(entries, sheets, journal);
  const state = new StateStore(database, journal);

  const resources = opened.move();
  return { journal, blocks, sheets, entries, queues, state, close: () => resources.disposeAsync() };
}
