import { mkdtemp, readdir, readFile, rm, writeFile } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { beforeEach, expect, test, vi } from 'vitest';
import { installOnce } from './cache.ts';

let cache: string;

beforeEach(async () => {
  cache = await mkdtemp(join(tmpdir(), 'millrace-cache-'));
  vi.stubEnv('MILLRACE_CACHE', cache);
  return () => rm(cache, { recursive: true });
});

const writing = (text: string) => (folder: string) => writeFile(join(folder, 'file'), text);

test('installs only the first time', async () => {
  await installOnce('server', writing('first'));
  const folder = await installOnce('server', () => Promise.reject(new Error('installed again')));

  expect(await readFile(join(folder, 'file'), 'utf8')).toBe('first');
});

test('an install that fails leaves nothing behind', async () => {
  const failing = installOnce('server', async (folder) => {
    await writing('half')(folder);
    throw new Error('connection lost');
  });

  await expect(failing).rejects.toThrow('connection lost');
  expect(await readdir(cache)).toEqual([]);
});

test('of two installs at once, both get the one that finished first', async () => {
  const folder = await installOnce('server', async (slow) => {
    await writing('slow')(slow);
    await installOnce('server', writing('quick'));
  });

  expect(await readFile(join(folder, 'file'), 'utf8')).toBe('quick');
  expect(await readdir(cache)).toEqual(['server']);
});
