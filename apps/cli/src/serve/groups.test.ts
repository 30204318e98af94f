import { expect, test } from 'vitest';
import { groupFlow } from '../test-support/flows.ts';
import { Sandbox } from '../test-support/sandbox.ts';

test('a flow with an unknown type opens and runs, and what is drawn in a group is saved under it', async () => {
  const sandbox = new Sandbox(groupFlow.replace('type: LogAttribute', 'type: FromAPlugin'));
  const before = sandbox.read();
  const { api } = await sandbox.serve(['--start']);
  const { processors } = await api.status(({ connections }) => connections.lines.count === 3);
  expect(processors.end).toMatchObject({
    state: 'invalid',
    reason: { message: expect.stringContaining('FromAPlugin') },
  });

  await api.edit([
    { path: ['groups', 'shed'], value: { group: 'mill' } },
    { path: ['ports', 'door'], value: { group: 'shed', direction: 'input' } },
    { path: ['funnels', 'heap'], value: { group: 'shed' } },
    { path: ['labels', 'note'], value: { group: 'shed', text: 'Mind: the step' } },
    { path: ['connections', 'door-to-heap'], value: { from: 'door', to: 'heap' } },
  ]);
  const shed = `    groups:
      shed:
        ports:
          door:
            direction: input
        funnels: [heap]
        connections:
          - { from: door, to: heap }
        labels:
          note:
            text: "Mind: the step"
`;
  expect(sandbox.read()).toBe(before.replace('    connections:\n', `${shed}$&`));

  await api.act('stop', 'mill');
  const stopped = await api.status(({ processors: { make, split } }) => make.state === 'stopped' && !split.started);
  expect(stopped.connections.lines.count).toBe(3);
});
