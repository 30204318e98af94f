import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { freePort } from '@millrace/servers';
import { describe, expect, test } from 'vitest';
import { exampleFlow, linesFlow, sinkFlow } from '../test-support/flows.ts';
import { Sandbox } from '../test-support/sandbox.ts';

const nobodyThere = `url=http://127.0.0.1:${await freePort()}`;
const withLogDisabled = linesFlow.replace('type: LogAttribute', 'type: LogAttribute\n    disabled: true');

describe('exit status 0', () => {
  test('--once prints the counts of each processor and relationship', async () => {
    const sandbox = new Sandbox(linesFlow);
    const { status, stdout } = await sandbox.finish(['run', 'flow.yaml', '--once']);

    expect(status).toBe(0);
    expect(stdout.split('\n')).toEqual([
      'make   1 success',
      'split  1 in → 3 splits, 1 original',
      'log    3 in → 3 success',
      '',
      expect.stringMatching(/^Finished in [\d.]+ s: all was delivered\.$/),
      '',
    ]);
    expect(sandbox.read('.millrace/.gitignore')).toBe('*\n');
  });

  test('--param wins over the environment, and that over the file, which stays as it is', async () => {
    const sandbox = new Sandbox(linesFlow);
    const env = { MILLRACE_PARAM_TEXT: 'a\nb' };

    expect((await sandbox.runOnce([], { env })).processors.log.taken).toBe(2);
    expect(await sandbox.runOnce(['--param', 'text=x=y'], { env })).toMatchObject({
      status: 0,
      ok: true,
      ended: 'finished',
      processors: { log: { taken: 1, routed: { success: 1 } } },
      stderr: expect.stringContaining('x=y'),
    });
    expect(sandbox.read()).toBe(linesFlow);
  });

  test.each(['SIGTERM', 'SIGINT'])('without --once it runs until %s', async (signal) => {
    const command = new Sandbox(linesFlow.replace('a\\nb\\nc', 'the-only-line')).launch(['run', 'flow.yaml']);
    await command.printed(/the-only-line/);

    expect(await command.stop(signal)).toBe(0);
    expect(command.stdout).toMatch(/Stopped after .* all was delivered/);
  });
});

describe('exit status 1', () => {
  test('what waits before a disabled processor is kept in --data, and moves on in the next run', async () => {
    const sandbox = new Sandbox(withLogDisabled);
    const { status, stdout } = await sandbox.finish(['run', 'flow.yaml', '--once', '--data', 'kept']);

    expect(status).toBe(1);
    expect(stdout).toContain('Still queued on split → log: 3 FlowFiles');
    expect(existsSync(join(sandbox.folder, '.millrace'))).toBe(false);

    sandbox.write('flow.yaml', linesFlow);
    expect(await sandbox.runOnce(['--data', 'kept'])).toMatchObject({ status: 0, processors: { log: { taken: 6 } } });
  });

  test('--once returns when back pressure lets nothing move any more', async () => {
    const summary = await new Sandbox(withLogDisabled.replace('to: log', 'to: log, maxCount: 2')).runOnce();

    expect(summary).toMatchObject({ status: 1, ended: 'finished' });
    expect(summary.queued).toContainEqual({ connection: 'split-to-log', count: 2, bytes: 2 });
    expect(summary.processors.split.waiting).toContain('Held back');
  });

  test('a FlowFile ends in a terminated failure', async () => {
    const args = ['run', 'flow.yaml', '--once', '--param', nobodyThere, '--param', 'document={}'];
    const { status, stdout } = await new Sandbox(sinkFlow).finish(args);

    expect(status).toBe(1);
    expect(stdout).toContain('index: 1 FlowFile to failure: The document has no id: /id is missing.');
  });

  test('while a server is away it says so and keeps trying, up to --timeout', async () => {
    const summary = await new Sandbox(sinkFlow).runOnce(['--param', nobodyThere, '--timeout', '5']);

    expect(summary).toMatchObject({
      status: 1,
      ended: 'timeout',
      processors: { index: { waiting: expect.stringContaining('Cannot reach') } },
      queued: [{ connection: 'make-to-index', count: 1 }],
      stderr: expect.stringContaining('Cannot reach'),
    });
  });

  test('a signal ends --once before its source has been read', async () => {
    const database = `database.url=postgres://someone:hunter2@127.0.0.1:${await freePort()}/x`;
    const args = ['run', 'flow.yaml', '--once', '--param', database, '--param', `search.${nobodyThere}`];
    const command = new Sandbox(exampleFlow).launch(args);
    await command.printed(/query: .*reach/);

    expect(await command.stop()).toBe(1);
    expect(command.stdout).toContain('not all was delivered');
    expect(command.output).not.toContain('hunter2');
  });

  test('the data folder is in use', async () => {
    const sandbox = new Sandbox(linesFlow);
    await sandbox.serve();

    expect(await sandbox.finish(['run', 'flow.yaml', '--once'])).toMatchObject({
      status: 1,
      stderr: expect.stringMatching(/another Millrace/i),
    });
  });
});

describe('exit status 2', () => {
  test.each([
    ['SplitText', 'SplitTxt', /^flow.yaml:11:5: error: .*Did you mean "SplitText"/m],
    ['Split Count', 'Spilt Count', /^flow.yaml:12:19: error: .*Did you mean "Line Split Count"/m],
    ['to: split', 'to: spilt', /^flow.yaml:20:45: error: .*Did you mean "split"/m],
    ['[splits]', '[split]', /^flow.yaml:21:20: error: .*Did you mean "splits"/m],
    ['schedule:', 'shedule:', /^flow.yaml:8:5: error: .*Did you mean "schedule"/m],
    ['#{text}', '#{txt}', /^flow.yaml:9:19: error: .*Did you mean "text"/m],
    ['Count: 1 }', 'Count: 1', /^flow.yaml:13:5: error: /m],
  ])('%s written as %s', async (right, wrong, message) => {
    const result = await new Sandbox(linesFlow.replace(right, wrong)).finish(['run', 'flow.yaml', '--once']);

    expect(result).toEqual({ status: 2, stdout: '', stderr: expect.stringMatching(message) });
  });
});
