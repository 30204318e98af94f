import { mkdtempDisposable } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { runHistory } from '../test-support/model/history.ts';
import { realDisk } from './disk.ts';
import { openStore } from './store.ts';

async function runHistories(count, options) {
  for (let seed = 1; seed <= count; seed++) await runHistory(seed, options);
}

test('the store agrees with its model through failures, kills and power cuts', async () => {
  const counts = {};
  await runHistories(50, { counts });

  const happened = Object.keys(counts).filter((what) => counts[what] > 0);
  expect(happened).toEqual(
    expect.arrayContaining([
      ...['commits', 'rollbacks', 'syncs shared by commits', 'commits in doubt', 'of those, found whole'],
      ...['restarts', 'kills', 'power cuts', 'crashes while opening'],
      ...['failed writes', 'failed database writes', 'failed syncs', 'commits refused'],
      ...['history trims', 'blocks compacted', 'entries repacked'],
    ]),
  );
});

test.each([
  ['content', /fails its checksum/],
  ['folder', /is missing|commit \d+/],
  ['log', /commit \d+/],
])('the model notices when the %s is not synced', async (ignoredSync, loss) => {
  await expect(runHistories(50, { ignoredSync })).rejects.toThrow(loss);
});

test('every folder that was made on the way to the data is synced, and one that is closed to us is no obstacle', async () => {
  await using project = await mkdtempDisposable(join(tmpdir(), 'millrace-store-'));
  const folder = join(project.path, '.millrace', 'flow.yaml');
  const synced = [];
  async function syncFolder(path) {
    if (!path.startsWith(project.path)) throw Object.assign(new Error('Permission denied'), { code: 'EACCES' });
    synced.push(path);
  }

  await (await openStore({ folder, disk: { ...realDisk, syncFolder } })).close();
  expect(synced).toEqual([folder, join(project.path, '.millrace'), project.path]);
});
