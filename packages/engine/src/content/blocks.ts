import { crc32 } from 'node:zlib';
import { LRUCache } from 'lru-cache';
import type { Database } from '../storage/database.ts';
import type { Extent, Segments } from './segments.ts';

const cacheSize = 16 * 1024 * 1024;

interface Location extends Extent {
  readonly checksum: number;
}

/** A block that is on its way to disk, and which no commit refers to yet. */
export interface NewBlock extends Location {
  readonly id: number;
  readonly written: Promise<void>;
}

export class DamagedContentError extends Error {}

/** Checksummed pieces of content, addressed by an id that does not depend on where they are kept. */
export class Blocks {
  readonly #database: Database;
  readonly #segments: Segments;
  readonly #uncommitted = new Map<number, NewBlock>();
  readonly #cache = new LRUCache<number, Buffer>({
    maxSize: cacheSize,
    sizeCalculation: (bytes) => bytes.buffer.byteLength,
  });
  /** Segments that may have lost their last block. */
  readonly #suspects: Set<number>;
  #lastId: number;

  constructor(database: Database, segments: Segments) {
    this.#database = database;
    this.#segments = segments;
    this.#suspects = new Set(segments.ids());
    this.#lastId = database.lastId('blocks');
    segments.skipIdsUpTo(database.get<{ id: number | null }>('SELECT max(segment) AS id FROM blocks')?.id ?? 0);
  }

  newId(): number {
    return ++this.#lastId;
  }

  /** Starts writing. The bytes now belong to the store. Call `release` once the block is committed or given up. */
  write(id: number, bytes: Buffer): NewBlock {
    const { extent, written } = this.#segments.append(bytes);
    const block = { ...extent, id, checksum: crc32(bytes), written };
    // The failure reaches whoever awaits the block; a session that rolls back never does.
    written.catch(() => {});
    this.#uncommitted.set(id, block);
    this.#cache.set(id, bytes);
    return block;
  }

  release(block: NewBlock): void {
    const unpin = (): void => this.#segments.unpin(block);
    this.#uncommitted.delete(block.id);
    block.written.then(unpin, unpin);
  }

  async read(id: number): Promise<Buffer> {
    const cached = this.#cache.get(id);
    if (cached) return cached;

    const bytes = await this.#readChecked(await this.#locate(id));
    this.#cache.set(id, bytes);
    return bytes;
  }

  /** Part of a transaction: records a block that an entry is about to hold, unless that was done before. */
  insertIfNew(id: number): void {
    const block = this.#uncommitted.get(id);
    if (!block) return;

    const { segment, offset, length, checksum } = block;
    this.#database.run('INSERT OR IGNORE INTO blocks VALUES (?, ?, ?, ?, ?)', id, segment, offset, length, checksum);
  }

  /** Part of a transaction. */
  delete(id: number): void {
    const deleted = this.#database.get<Extent>('DELETE FROM blocks WHERE id = ? RETURNING segment', id);
    if (deleted) this.#suspects.add(deleted.segment);
  }

  /** Removes segments that have no blocks left. Only safe when every transaction so far is durable. */
  async sweep(): Promise<void> {
    for (const id of await this.#segments.closeFinished()) this.#suspects.add(id);

    for (const id of this.#suspects) {
      const isNeeded =
        this.#segments.isInUse(id) || this.#database.get('SELECT 1 FROM blocks WHERE segment = ? LIMIT 1', id);
      if (!isNeeded) await this.#segments.remove(id);
      this.#suspects.delete(id);
    }
  }

  async #locate(id: number): Promise<Location> {
    const uncommitted = this.#uncommitted.get(id);
    if (uncommitted) {
      await uncommitted.written;
      return uncommitted;
    }

    const stored = this.#database.get<Location>('SELECT * FROM blocks WHERE id = ?', id);
    if (!stored) throw new Error('The content is no longer kept.');
    return stored;
  }

  async #readChecked(location: Location): Promise<Buffer> {
    const path = this.#segments.pathOf(location.segment);
    const bytes = await this.#segments.read(location).catch((error: NodeJS.ErrnoException) => {
      throw error.code === 'ENOENT' ? new DamagedContentError(`The content is damaged: ${path} is missing.`) : error;
    });

    if (bytes.length !== location.length || crc32(bytes) !== location.checksum) {
      throw new DamagedContentError(`The content is damaged: ${path} fails its checksum at byte ${location.offset}.`);
    }
    return bytes;
  }
}
