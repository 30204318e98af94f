import { announce, main } from './setup/commands.js';
import { build } from './setup/workspace.js';

await main(async () => {
  await build();
  announce('Ready. The command is: node apps/cli/bin/millrace.js');
  return 0;
});
