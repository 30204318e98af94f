import { execFileSync } from 'node:child_process';
import { existsSync } from 'node:fs';
import { delimiter, join } from 'node:path';
import { until } from '@millrace/testing';
import { describe, expect, test } from 'vitest';
import { linesFlow } from '../src/test-support/flows.ts';
import { descendantsOf, survivorsOf } from '../src/test-support/processes.ts';
import { Sandbox } from '../src/test-support/sandbox.ts';

const versionOf = (node) => execFileSync(node, ['-p', 'process.versions.node'], { encoding: 'utf8' }).trim();

const olderNode = process.env.PATH.split(delimiter)
  .map((folder) => join(folder, 'node'))
  .find((node) => existsSync(node) && Number.parseInt(versionOf(node), 10) < 24);

const claimToBeOlder = `if (!process.env.MILLRACE_LIFELINE && process.argv[2]) {
  Object.defineProperty(process.versions, 'node', { value: '20.0.0' });
}`;

const [title, node] = olderNode
  ? [`Node ${versionOf(olderNode)}`, [olderNode]]
  : [
      'a Node that claims to be 20, as the path has no older one',
      [process.execPath, `--import=data:text/javascript,${encodeURIComponent(claimToBeOlder)}`],
    ];

describe(`started on ${title}`, () => {
  test('the command runs, and its output and exit status come through', async () => {
    const sandbox = new Sandbox(linesFlow);

    expect(await sandbox.runOnce([], { node })).toMatchObject({ status: 0, processors: { log: { taken: 3 } } });
    expect(await sandbox.finish(['run', 'none.yaml'], { node })).toMatchObject({ status: 2 });
  });

  test.each([
    ['SIGTERM', 0],
    ['SIGKILL', 'SIGKILL'],
  ])('%s also ends the Node that took over', async (signal, ending) => {
    const { command } = await new Sandbox(linesFlow).serve([], { node });
    const successors = descendantsOf(command.pid);
    expect(successors).toHaveLength(1);

    expect(await command.stop(signal)).toBe(ending);
    await until(() => survivorsOf(successors).length === 0);
  });
});
