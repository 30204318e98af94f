import { mkdirSync, mkdtempSync, renameSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { expect, onTestFinished, test, vi } from 'vitest';
import { unlessDone } from './unless-done.js';

async function taskDoneOnce() {
  const folder = mkdtempSync(join(tmpdir(), 'millrace-task-'));
  onTestFinished(() => rmSync(folder, { recursive: true }));

  const path = (name: string) => join(folder, name);
  mkdirSync(path('src/node_modules'), { recursive: true });
  writeFileSync(path('src/a.ts'), 'one');

  const work = vi.fn(async () => writeFileSync(path('out'), ''));
  const run = () => unlessDone({ inputs: [path('src')], outputs: [path('out')], stamp: path('stamps/task') }, work);
  await run();
  work.mockClear();
  return { path, work, run };
}

test('skips the work when no source has changed', async () => {
  const { path, work, run } = await taskDoneOnce();
  writeFileSync(path('src/a.ts'), 'one');
  writeFileSync(path('src/node_modules/cache'), 'new');

  await run();
  expect(work).not.toHaveBeenCalled();
});

test.each([
  ['a source is edited', (path) => writeFileSync(path('src/a.ts'), 'two')],
  ['a source is renamed', (path) => renameSync(path('src/a.ts'), path('src/b.ts'))],
  ['the output is gone', (path) => rmSync(path('out'))],
])('works again when %s', async (_, change) => {
  const { path, work, run } = await taskDoneOnce();
  change(path);

  await run();
  expect(work).toHaveBeenCalledOnce();
});

test('works again after a failure, even with the sources put back', async () => {
  const { path, work, run } = await taskDoneOnce();
  writeFileSync(path('src/a.ts'), 'broken');
  work.mockRejectedValueOnce(new Error('syntax'));
  await expect(run()).rejects.toThrow('syntax');

  writeFileSync(path('src/a.ts'), 'one');
  await run();
  expect(work).toHaveBeenCalledTimes(2);
});
