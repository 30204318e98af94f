import { mkdir, open, readdir, rm, stat, statfs } from 'node:fs/promises';

export interface DiskFile {
  write(bytes: Uint8Array, offset: number): Promise<void>;
  /** Returns fewer bytes when the file ends early. */
  read(offset: number, length: number): Promise<Buffer>;
  sync(): Promise<void>;
  close(): Promise<void>;
}

/** All that the store asks of a file system, so that a test can fail a write or drop whatever was not synced. */
export interface Disk {
  makeFolder(path: string): Promise<void>;
  list(folder: string): Promise<string[]>;
  open(path: string, mode: 'create' | 'existing'): Promise<DiskFile>;
  sizeOf(path: string): Promise<number>;
  remove(path: string): Promise<void>;
  /** The bytes of the volume that the folder is on. */
  space(folder: string): Promise<{ free: number; total: number }>;
  /** Makes the folder's list of names durable. Syncing a new file does not. */
  syncFolder(path: string): Promise<void>;
}

async function openFile(path: string, mode: 'create' | 'existing'): Promise<DiskFile> {
  const handle = await open(path, mode === 'create' ? 'wx+' : 'r+', 0o600);

  return {
    async write(bytes, offset) {
      for (let done = 0; done < bytes.length; ) {
        const { bytesWritten } = await handle.write(bytes, done, bytes.length - done, offset + done);
        done += bytesWritten;
      }
    },
    async read(offset, length) {
      const buffer = Buffer.allocUnsafe(length);
      let done = 0;
      while (done < length) {
        const { bytesRead } = await handle.read(buffer, done, length - done, offset + done);
        if (bytesRead === 0) break;
        done += bytesRead;
      }
      return buffer.subarray(0, done);
    },
    sync: () => handle.datasync(),
    close: () => handle.close(),
  };
}

export const realDisk: Disk = {
  async makeFolder(path) {
    await mkdir(path, { recursive: true, mode: 0o700 });
  },
  list: (folder) => readdir(folder),
  open: openFile,
  sizeOf: async (path) => (await stat(path)).size,
  remove: (path) => rm(path, { force: true }),
  async space(folder) {
    const { bavail, blocks, bsize } = await statfs(folder);
    return { free: bavail * bsize, total: blocks * bsize };
  },
  async syncFolder(path) {
    await using handle = await open(path, 'r');
    await handle.sync();
  },
};
