import { existsSync } from 'node:fs';
import { mkdir, mkdtemp, readdir, realpath, rm, rmdir, stat, symlink } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { dirname, join, resolve } from 'node:path';
import { giveToServerAccount, serverAccount } from './account.ts';
import { cacheFolder } from './cache.ts';

/** Whether the account that runs the servers can get to what is in this folder. */
export async function serverCanEnter(folder: string): Promise<boolean> {
  if (!serverAccount) return true;

  for (let path = await realpath(folder); path !== dirname(path); path = dirname(path)) {
    const { mode, uid } = await stat(path);
    if (uid !== serverAccount.uid && (mode & 0o001) === 0) return false;
  }
  return true;
}

/** A new, empty folder that a server can write to. */
export async function makeScratchFolder(name: string): Promise<string> {
  const parent = (await serverCanEnter(tmpdir())) ? tmpdir() : await cacheFolder();
  const folder = await mkdtemp(join(parent, `millrace-${name}-`));
  await giveToServerAccount(folder);
  return folder;
}

/**
 * Makes a lasting folder that a server can write to, and returns its real path. Where the server's account cannot get
 * to it, as under /root, the data goes to the cache and the folder becomes a link to there.
 */
export async function prepareDataFolder(wanted: string): Promise<string> {
  const folder = resolve(wanted);
  // Clears a link whose target is gone.
  if (!existsSync(folder)) await rm(folder, { force: true });
  await mkdir(folder, { recursive: true });

  const real = await realpath(folder);
  if (await serverCanEnter(dirname(real))) {
    await giveToServerAccount(real);
    return real;
  }

  if ((await readdir(real)).length > 0) {
    throw new Error(`Servers cannot run as root, and no other user can get to ${folder}. Choose another folder.`);
  }
  const relocated = await mkdtemp(join(await cacheFolder(), 'data-'));
  await giveToServerAccount(relocated);
  await rmdir(real);
  await symlink(relocated, real);
  return relocated;
}
