import { join } from 'node:path';
import { DatabaseSync } from 'node:sqlite';
import { expect, test } from 'vitest';
import { Engine } from '../engine.ts';
import { numbers } from '../test-support/processors.ts';
import { testFlow } from '../test-support/test-flow.ts';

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
