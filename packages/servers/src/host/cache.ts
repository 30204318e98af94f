import { existsSync } from 'node:fs';
import { chmod, lstat, mkdir, mkdtemp, readdir, rename, rm, stat } from 'node:fs/promises';
import { homedir } from 'node:os';
import { join, resolve } from 'node:path';
import { serverAccount } from './account.ts';

const stagingPrefix = 'installing-';
const abandonedAfter = 24 * 60 * 60 * 1000;

function cachePath(): string {
  if (process.env.MILLRACE_CACHE) return resolve(process.env.MILLRACE_CACHE);
  // The account that runs the servers cannot look into root's home.
  if (serverAccount) return '/var/tmp/millrace-root';
  return join(process.env.XDG_CACHE_HOME || join(homedir(), '.cache'), 'millrace');
}

export async function cacheFolder(): Promise<string> {
  const folder = cachePath();
  if (await mkdir(folder, { recursive: true })) await chmod(folder, 0o755);

  // Programs are run from here, so nobody else may have put them there.
  if ((await lstat(folder)).uid !== process.getuid?.()) {
    throw new Error(`${folder} belongs to another user. Remove it, or name another folder in MILLRACE_CACHE.`);
  }
  return folder;
}

/**
 * The cached folder of this name, which `fill` makes the first time. It appears by one rename, so an interrupted
 * install leaves nothing half done, and of two at once the slower is thrown away.
 */
export async function installOnce(name: string, fill: (folder: string) => Promise<void>): Promise<string> {
  const cache = await cacheFolder();
  const installed = join(cache, name);
  if (existsSync(installed)) return installed;

  await removeAbandonedInstalls(cache);
  const staging = await mkdtemp(join(cache, stagingPrefix));
  try {
    await fill(staging);
    await makeReadableByAll(staging);
    await rename(staging, installed).catch((error: unknown) => {
      if (!existsSync(installed)) throw error;
    });
    return installed;
  } finally {
    await rm(staging, { recursive: true, force: true });
  }
}

async function removeAbandonedInstalls(cache: string): Promise<void> {
  for (const name of await readdir(cache)) {
    if (!name.startsWith(stagingPrefix)) continue;

    const folder = join(cache, name);
    const found = await stat(folder).catch(() => undefined);
    if (found && Date.now() - found.mtimeMs > abandonedAfter) await rm(folder, { recursive: true, force: true });
  }
}

async function makeReadableByAll(folder: string): Promise<void> {
  await chmod(folder, 0o755);
  for (const entry of await readdir(folder, { recursive: true, withFileTypes: true })) {
    if (!entry.isSymbolicLink()) await chmod(join(entry.parentPath, entry.name), 0o755);
  }
}
