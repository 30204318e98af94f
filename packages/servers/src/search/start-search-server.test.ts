import { mkdtemp, readFile, rm, symlink, writeFile } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { beforeEach, expect, test, vi } from 'vitest';
import { findOnPath } from '../host/programs.ts';
import { startSearchServer } from './start-search-server.ts';

let folder: string;

// A machine with no Maven and nothing in its cache.
beforeEach(async () => {
  folder = await mkdtemp(join(tmpdir(), 'millrace-path-'));
  await symlink(findOnPath('sleep'), join(folder, 'sleep'));
  vi.stubEnv('PATH', folder);
  vi.stubEnv('MILLRACE_CACHE', folder);

  return async () => {
    vi.unstubAllEnvs();
    await rm(folder, { recursive: true });
  };
});

const provideDocker = (script: string) => writeFile(join(folder, 'docker'), `#!/bin/sh\n${script}`, { mode: 0o755 });

test('says what to install when there is no way to get a server', async () => {
  await expect(startSearchServer()).rejects.toThrow('needs Maven and Java 17 or later, or else a running Docker');
  await expect(startSearchServer({ kind: 'elasticsearch-9' })).rejects.toThrow('needs Maven and Java 25 or later');
});

test('does not count on a Docker that does not answer', async () => {
  await provideDocker('exit 1');

  await expect(startSearchServer()).rejects.toThrow('or else a running Docker');
});

test('turns to Docker, publishes on loopback only, and reports what Docker says', async () => {
  await provideDocker(`echo "$@" >> ${folder}/calls; [ "$1" != run ] || { echo no space left >&2; exit 125; }`);

  await expect(startSearchServer({ port: 9250 })).rejects.toThrow(/Docker did not start:\nno space left/);
  expect(await readFile(join(folder, 'calls'), 'utf8')).toMatch(
    /^run --rm --publish=127.0.0.1:9250:9200 .* opensearchproject\/opensearch:2/m,
  );
});
