import { main, run } from './setup/commands.js';
import { build } from './setup/workspace.js';

await main(async () => {
  await build();
  return run('node', ['apps/cli/bin/millrace.js', 'demo', ...process.argv.slice(2)]);
});
