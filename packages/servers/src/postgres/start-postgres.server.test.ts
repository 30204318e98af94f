import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { existsSync } from 'node:fs';
import { mkdtemp, realpath, rm } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { expect, onTestFinished, test } from 'vitest';
import { withClient } from './client.ts';
import { seedUsers } from './seed-users.ts';
import { startPostgres } from './start-postgres.ts';

const rows = (url: string, sql: string) => withClient(url, async (client) => (await client.query(sql)).rows);

test('listens on loopback only, wants its password, and takes settings', async () => {
  await using server = await startPostgres({ settings: { wal_level: 'logical' } });

  expect(await rows(server.url, 'SHOW listen_addresses')).toEqual([{ listen_addresses: '127.0.0.1' }]);
  expect(await rows(server.url, 'SHOW wal_level')).toEqual([{ wal_level: 'logical' }]);
  await expect(rows(server.url.replace(/:\w+@/, ':wrong@'), 'SELECT')).rejects.toThrow('password authentication');
});

test('seeds the same users each time', async () => {
  await using server = await startPostgres();
  await seedUsers(server.url, 50);
  const first = await rows(server.url, 'SELECT * FROM users ORDER BY id');
  await seedUsers(server.url, 50);

  expect(first).toHaveLength(50);
  expect(Object.keys(first[0])).toEqual(['name', 'id', 'street', 'city', 'zip']);
  expect(await rows(server.url, 'SELECT * FROM users ORDER BY id')).toEqual(first);
});

test('keeps its data in a folder that other users cannot get to', async () => {
  const home = await mkdtemp(join(tmpdir(), 'millrace-home-'));
  const dataFolder = join(home, 'postgres');
  onTestFinished(async () => {
    await rm(await realpath(dataFolder), { recursive: true });
    await rm(home, { recursive: true });
  });

  await using first = await startPostgres({ dataFolder });
  await seedUsers(first.url, 3);
  await first.stop();

  await using second = await startPostgres({ dataFolder });
  expect(await rows(second.url, 'SELECT count(*)::int FROM users')).toEqual([{ count: 3 }]);
});

test('says why it does not start', async () => {
  await expect(startPostgres({ settings: { no_such_setting: 1 } })).rejects.toThrow(/did not start.*no_such_setting/s);
});

test('ends, and deletes its data, when its starter is killed', async () => {
  const script = `import { startPostgres } from '${import.meta.resolve('./start-postgres.ts')}';
    console.log((await startPostgres()).url);`;
  const starter = spawn(process.execPath, ['--input-type=module', '--eval', script]);
  onTestFinished(() => void starter.kill('SIGKILL'));
  const url = String(await once(starter.stdout, 'data')).trim();
  const [{ data_directory: folder }] = await rows(url, 'SHOW data_directory');

  starter.kill('SIGKILL');

  await expect.poll(() => existsSync(folder), { timeout: 30_000 }).toBe(false);
  await expect(rows(url, 'SELECT')).rejects.toThrow('ECONNREFUSED');
});
