import { existsSync } from 'node:fs';
import { basename, dirname, join } from 'node:path';
import { noImage, restoreImage, takeImage, tearImage } from './database-image.ts';

export class InjectedFault extends Error {}

function withWrite(file, { bytes, offset }) {
  const result = Buffer.alloc(Math.max(file.length, offset + bytes.length));
  result.set(file);
  result.set(bytes, offset);
  return result;
}

/**
 * A disk that knows what was synced. Each operation waits until the test lets it finish, so the seed decides their
 * order, and a crash can come between any two. A sync covers only what was written before it began.
 */
export class SimulatedDisk {
  /** The operations that have begun. */
  pending = [];
  isCrashed = false;

  #random;
  #folder;
  #database;
  #ignoredSync;
  /** Folders and segments by path, as they are now, and as their folders were last synced. */
  #names = new Map();
  #syncedNames = new Map();
  #syncedImage = noImage;
  #spareImage = noImage;
  #imageAtCrash;

  /** `ignoredSync` is a kind of sync that reports success and does nothing. */
  constructor(folder, random, ignoredSync) {
    this.#folder = folder;
    this.#database = join(folder, 'flow.db');
    this.#random = random;
    this.#ignoredSync = ignoredSync;
  }

  makeFolder(path) {
    return this.#begin('other', () => this.#names.set(this.#folder, {}).set(path, {}));
  }

  list(folder) {
    return this.#begin('other', () => namesIn(this.#names, folder).map((path) => basename(path)));
  }

  sizeOf(path) {
    return this.#begin('other', () => this.#file(path).bytes.length);
  }

  remove(path) {
    return this.#begin('remove', () => void this.#names.delete(path));
  }

  space() {
    return this.#begin('other', () => ({ free: 2 ** 40, total: 2 ** 41 }));
  }

  syncFolder(folder) {
    const listed = namesIn(this.#names, folder).map((path) => [path, this.#names.get(path)]);
    if (folder === this.#folder) listed.push(...this.#databaseFiles.filter(existsSync).map((path) => [path, {}]));

    return this.#sync('folder', () => {
      for (const path of namesIn(this.#syncedNames, folder)) this.#syncedNames.delete(path);
      for (const [path, file] of listed) this.#syncedNames.set(path, file);
    });
  }

  open(path, mode) {
    if (path === `${this.#database}-wal`) return this.#begin('other', () => this.#logHandle());
    if (mode === 'existing') return this.#begin('other', () => this.#segmentHandle(this.#file(path)));

    return this.#begin('write', () => {
      if (this.#names.has(path)) throw new Error(`${path} exists already.`);
      this.#names.set(path, { bytes: Buffer.alloc(0), synced: Buffer.alloc(0), unsynced: [] });
      return this.#segmentHandle(this.#file(path));
    });
  }

  /** Ends one of the pending operations. `fails` is asked whether it should fail. */
  finishOne(fails) {
    const [operation] = this.pending.splice(this.#random.below(this.pending.length), 1);
    if (fails(operation.kind)) operation.fail();
    else operation.finish();
  }

  /** From here on nothing that the process does has any effect. */
  crash() {
    this.isCrashed = true;
    this.#imageAtCrash = takeImage(this.#database);
    for (const operation of this.pending.splice(0)) operation.fail();
  }

  /** Closing made SQLite move its log into the main file, and sync that. */
  afterClose() {
    this.#syncedImage = takeImage(this.#database);
    this.#syncedNames.delete(`${this.#database}-wal`);
  }

  /** What was written is still there, and still not synced. */
  afterKill() {
    this.isCrashed = false;
    restoreImage(this.#database, this.#imageAtCrash);
  }

  afterPowerCut() {
    this.isCrashed = false;
    const survives = (path) => this.#syncedNames.has(path) || this.#random.oneIn(2);

    // A name that was made or removed since its folder was synced may or may not be there.
    const names = new Map();
    for (const [path, file] of [...this.#syncedNames, ...this.#names].sort(([a], [b]) => a.length - b.length)) {
      const hasFolder = path === this.#folder || names.has(dirname(path));
      if (hasFolder && survives(path) && (this.#names.has(path) || this.#random.oneIn(2))) names.set(path, file);
    }
    for (const path of this.#databaseFiles) names.delete(path);
    for (const file of names.values()) if (file.bytes) this.#tear(file);

    const [hasMain, hasLog] = this.#databaseFiles.map((path) => names.has(this.#folder) && survives(path));
    const image = hasMain ? tearImage(this.#syncedImage, this.#imageAtCrash, this.#random) : noImage;
    this.#syncedImage = hasLog ? image : { ...image, log: noImage.log };
    restoreImage(this.#database, this.#syncedImage);

    this.#names = names;
    this.#syncedNames = new Map(names);
    for (const path of this.#databaseFiles.filter(existsSync)) this.#syncedNames.set(path, {});
  }

  get #databaseFiles() {
    return [this.#database, `${this.#database}-wal`];
  }

  /** Each write that was not synced is lost, cut short, replaced by zeros or kept. */
  #tear(file) {
    for (const { bytes, offset } of file.unsynced.splice(0)) {
      const half = bytes.subarray(0, this.#random.below(bytes.length));
      const left = this.#random.pick([undefined, half, Buffer.alloc(bytes.length), bytes]);
      if (left) file.synced = withWrite(file.synced, { bytes: left, offset });
    }
    file.bytes = file.synced;
  }

  #file(path) {
    if (!this.#names.has(path)) throw Object.assign(new Error(`There is no ${path}.`), { code: 'ENOENT' });
    return this.#names.get(path);
  }

  #logHandle() {
    return {
      sync: () => {
        const image = takeImage(this.#database, this.#spareImage);
        return this.#sync('log', () => {
          this.#spareImage = this.#syncedImage;
          this.#syncedImage = image;
        });
      },
      close: async () => {},
    };
  }

  #segmentHandle(file) {
    const write = (bytes, offset) => {
      file.unsynced.push({ bytes: Buffer.from(bytes), offset });
      file.bytes = withWrite(file.bytes, { bytes, offset });
    };

    return {
      write: (bytes, offset) =>
        this.#begin(
          'write',
          () => write(bytes, offset),
          () => write(bytes.subarray(0, this.#random.below(bytes.length)), offset),
        ),
      read: (offset, length) => this.#begin('other', () => Buffer.from(file.bytes.subarray(offset, offset + length))),
      sync: () => {
        const covered = [...file.unsynced];
        const forget = () => {
          file.unsynced = file.unsynced.filter((it) => !covered.includes(it));
        };
        const keep = () => {
          file.synced = covered.reduce(withWrite, file.synced);
          forget();
        };
        // As on Linux, the writes that a sync has failed on are not tried again by the next.
        return this.#sync('content', keep, forget);
      },
      close: async () => {},
    };
  }

  #sync(what, effect, effectOfFailure) {
    return this.#begin('sync', what === this.#ignoredSync ? () => {} : effect, effectOfFailure);
  }

  #begin(kind, effect, effectOfFailure) {
    if (this.isCrashed) return Promise.reject(new InjectedFault('The process is gone.'));

    const { promise, resolve, reject } = Promise.withResolvers();
    this.pending.push({
      kind,
      finish: () => resolve(Promise.try(effect)),
      fail() {
        effectOfFailure?.();
        reject(new InjectedFault(`The ${kind} failed.`));
      },
    });
    return promise;
  }
}

function namesIn(names, folder) {
  return [...names.keys()].filter((path) => dirname(path) === folder);
}
