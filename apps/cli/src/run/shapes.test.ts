import { expect, test } from 'vitest';
import { groupFlow } from '../test-support/flows.ts';
import { Sandbox } from '../test-support/sandbox.ts';

test('a dead letter in a group fails its own run, and is only mentioned by the next', async () => {
  const sandbox = new Sandbox(groupFlow);
  const failed = await sandbox.runOnce();
  expect(failed).toMatchObject({ status: 1, ended: 'finished', deadLetters: 1, queued: [] });
  expect(failed.failures).toMatchObject([{ processor: 'picky', relationship: 'failure', count: 1 }]);
  expect(failed.stderr).toContain('content: inner');

  sandbox.write('flow.yaml', groupFlow.replace('Header Line Count: 9', 'Header Line Count: 0'));
  const { status, stdout } = await sandbox.finish(['run', 'flow.yaml', '--once']);
  expect(stdout).toMatch(/^out +3 in → 3 out$/m);
  expect(stdout).toContain('The data folder keeps 1 dead letter');
  expect(status).toBe(0);
});

test.each([
  ['--param', ['--param', 'word=given'], {}],
  ['--param for the group', ['--param', 'word=other', '--param', 'mill.word=given'], {}],
  ['the environment for the group', [], { MILLRACE_PARAM_MILL_WORD: 'given' }],
])("%s wins over a group's parameter", async (_, args, env) => {
  const { stderr } = await new Sandbox(groupFlow).runOnce(args, { env });
  expect(stderr).toContain('content: given');
});

/** `pairs` fails what has a single line, and `singles` sends each line of the rest round again. */
const loopFlow = `millrace: 1
processors:
  make: { type: GenerateFlowFile, properties: { Custom Text: "a\\nb\\nc", Batch Size: 50 } }
  pairs: { type: SplitText, properties: { Line Split Count: 9, Header Line Count: 2 }, terminate: [splits] }
  singles: { type: SplitText, properties: { Line Split Count: 1 }, terminate: [original, failure] }
  end: { type: LogAttribute, properties: { Log Level: debug }, terminate: [success] }
funnels: [back]
connections:
  - { from: make, relationships: [success], to: pairs, maxCount: 5 }
  - { from: pairs, relationships: [original], to: singles, maxCount: 5 }
  - { from: singles, relationships: [splits], to: back, maxCount: 5 }
  - { from: back, to: pairs, maxCount: 5 }
  - { from: pairs, relationships: [failure], to: end }
`;

test('a loop whose queues fill up runs to its end', async () => {
  const summary = await new Sandbox(loopFlow).runOnce();
  expect(summary).toMatchObject({ status: 0, queued: [], processors: { pairs: { taken: 200 }, end: { taken: 150 } } });
});

test('SIGTERM in a busy flow loses and repeats nothing', async () => {
  const busyFlow = loopFlow.replace('Batch Size: 50', 'Batch Size: 1').replace(', maxCount: 5', ', maxCount: 100');
  const sandbox = new Sandbox(busyFlow.replace('Log Level: debug', 'Log Level: info'));
  const command = sandbox.launch(['run', 'flow.yaml', '--json']);
  await command.printed(/fragment\.index="3"/);
  await command.stop();
  const first = JSON.parse(command.stdout);
  expect(first.ended).toBe('signal');
  expect(first.queued).not.toEqual([]);

  const second = await sandbox.runOnce();
  const made = first.processors.make.routed.success + second.processors.make.routed.success;
  expect(second.status).toBe(0);
  expect(first.processors.end.taken + second.processors.end.taken).toBe(3 * made);
});
