import { mkdtempDisposable } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { DatabaseSync } from 'node:sqlite';
import { expect, test } from 'vitest';
import { Engine } from '../engine.ts';
import { numbers } from '../test-support/processors.ts';
import { testFlow } from '../test-support/test-flow.ts';
import { Database } from './database.ts';

test('a data folder that is in use is refused', async () => {
  await using flow = await testFlow({ processors: { source: numbers(1) } });

  await expect(Engine.open(flow.options)).rejects.toThrow(/Another Millrace is using the data folder/);
});

test('a data folder of a newer format is refused', async () => {
  await using flow = await testFlow({ processors: { source: numbers(1) } });
  const restarted = flow.restart(() => {
    using database = new DatabaseSync(join(flow.folder, 'flow.db'));
    database.exec('PRAGMA user_version = 99');
  });

  await expect(restarted).rejects.toThrow(/has format 99.*Use a newer Millrace/);
});

test('an older data folder goes through each later migration once, and a failed one changes nothing', async () => {
  await using folder = await mkdtempDisposable(join(tmpdir(), 'millrace-database-'));
  const steps = ['CREATE TABLE log (step INTEGER)', 'INSERT INTO log VALUES (2)', 'INSERT INTO log VALUES (3)'];
  const logAfter = (migrations) => {
    const database = new Database(join(folder.path, 'flow.db'), migrations);
    const log = database.all('SELECT step FROM log').map(({ step }) => step);
    database.close();
    return log;
  };

  expect(logAfter(steps.slice(0, 1))).toEqual([]);
  expect(() => logAfter([...steps, 'nonsense'])).toThrow();
  expect(logAfter(steps)).toEqual([2, 3]);
  expect(logAfter(steps)).toEqual([2, 3]);
});
