import { main, run } from './setup/commands.js';
import { build } from './setup/workspace.js';

await main(async () => {
  await build();
  return run('node', ['bench/src/main.ts', ...process.argv.slice(2)]);
});
