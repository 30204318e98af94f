import { dirname, join, resolve } from 'node:path';
import { Sheets } from '../batches/sheets.ts';
import { Blocks } from '../content/blocks.ts';
import { Segments } from '../content/segments.ts';
import { History } from '../provenance/history.ts';
import { Steps } from '../provenance/steps.ts';
import { Entries } from '../queues/entries.ts';
import { Queues } from '../queues/queues.ts';
import { StateStore } from '../state/state-store.ts';
import { Database } from './database.ts';
import { type Disk, realDisk } from './disk.ts';
import { Journal } from './journal.ts';
import { Space } from './space.ts';

/** Everything in a data folder that the engine owns. */
export interface Store {
  readonly database: Database;
  readonly journal: Journal;
  readonly space: Space;
  readonly segments: Segments;
  readonly blocks: Blocks;
  readonly sheets: Sheets;
  readonly steps: Steps;
  readonly history: History;
  readonly entries: Entries;
  readonly queues: Queues;
  readonly state: StateStore;
  close(): Promise<void>;
}

export interface StoreOptions {
  folder: string;
  disk?: Disk;
  /** Small segments let a test reach compaction and repacking with little data. */
  segmentSize?: number;
  /** A sync failed, and the store takes no more commits. */
  onBroken?(error: Error): void;
}

/** Any of them may be new. One that cannot be opened or synced at all, such as a read-only root, was not made by us. */
async function syncAncestors(disk: Disk, folder: string): Promise<void> {
  for (let path = folder; path !== dirname(path); path = dirname(path)) {
    await disk.syncFolder(dirname(path)).catch((error: NodeJS.ErrnoException) => {
      if (!['EACCES', 'EPERM', 'EINVAL', 'EROFS', 'ENOTSUP'].includes(error.code ?? '')) throw error;
    });
  }
}

export async function openStore(options: StoreOptions): Promise<Store> {
  const { folder, disk = realDisk, segmentSize, onBroken = () => {} } = options;
  const contentFolder = join(folder, 'content');
  const databasePath = join(folder, 'flow.db');
  await disk.makeFolder(contentFolder);

  await using opened = new AsyncDisposableStack();
  const database = opened.adopt(new Database(databasePath), (it) => it.close());
  const space = new Space(disk, folder);
  const segments = opened.adopt(await Segments.open(disk, contentFolder, space, segmentSize), (it) => it.close());
  const blocks = new Blocks(database, segments);

  const journal = new Journal(database, await disk.open(`${databasePath}-wal`, 'existing'), {
    syncContent: () => segments.sync(),
    afterSync: () => blocks.sweep(),
    onBroken,
  });
  opened.defer(() => journal.close());

  await disk.syncFolder(folder);
  await syncAncestors(disk, resolve(folder));
  // A killed process leaves commits that are readable but not synced. They must be durable before we act on them.
  await journal.commit({ write() {} });
  await space.measure();

  const sheets = new Sheets(database);
  const steps = new Steps(database);
  const history = new History(database, steps, sheets, blocks);
  const entries = new Entries(database, blocks, history);
  const queues = new Queues({ database, journal, sheets, history, entries });
  const state = new StateStore(database, journal);

  const resources = opened.move();
  const parts = { database, journal, space, segments, blocks, sheets, steps, history, entries, queues, state };
  return { ...parts, close: () => resources.disposeAsync() };
}
