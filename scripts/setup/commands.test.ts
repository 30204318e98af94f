import { expect, test } from 'vitest';
import { run } from './commands.js';

test('node is started with no shell in between, so that a signal reaches it', async () => {
  expect(await run('node', ['-e', `process.exit(process.ppid === ${process.pid} ? 7 : 1)`])).toBe(7);
});
