import { expect, test } from 'vitest';
import { parseDocument } from 'yaml';
import { applyChanges } from '../document/changes.ts';
import { groupOf } from '../document/groups.ts';
import { migrate } from './migrations.ts';
import { parseFlow } from './read.ts';
import { checkShape } from './schema.ts';
import { rewriteFlow } from './write.ts';

const nested = `millrace: 1
processors:
  read: { type: Read }
groups:
  mill: # where the work is done
    parameters: { blade: sharp }
    ports:
      logs: { direction: input }
    processors:
      saw:
        type: Saw
    funnels: [yard]
    groups:
      shed:
    connections:
      - { from: logs, to: saw }
      - { from: saw, relationships: [planks], to: yard }
    labels:
      note: { text: Mind your fingers }
connections:
  - { from: read, relationships: [success], to: logs }
`;

test('what a file nests is flat in memory, and knows its group', () => {
  const { flow, locate } = parseFlow(nested);
  const inMill = ['shed', 'logs', 'saw', 'yard', 'note', 'logs-to-saw', 'saw-to-yard'];

  expect(inMill.map((id) => groupOf(flow, id))).toEqual(inMill.map(() => 'mill'));
  expect(['read', 'mill', 'read-to-logs'].map((id) => groupOf(flow, id))).toEqual([undefined, undefined, undefined]);
  expect(flow.groups.mill.parameters).toEqual({ blade: 'sharp' });
  expect([locate(['processors', 'saw', 'type']).line, locate(['connections', 'saw-to-yard']).line]).toEqual([11, 17]);
});

test('an edit inside a group changes only its own lines', () => {
  const file = parseFlow(nested);
  const flow = applyChanges(file.flow, [
    { path: ['processors', 'saw', 'schedule'], value: '1 min' },
    { path: ['connections', 'logs-to-saw', 'maxCount'], value: 5 },
  ]);

  expect(rewriteFlow(file, flow).text).toBe(
    nested.replace('type: Saw', 'type: Saw\n        schedule: 1 min').replace('to: saw }', 'to: saw, maxCount: 5 }'),
  );
});

test.each([
  ['saw:\n', 'read:\n', 10, 'The id "read" is already used under processors.'],
  ['type: Saw', 'type: Saw\n        group: shed', 12, 'write it under that group'],
  ['    processors:\n      saw', '    procesors:\n      saw', 9, 'Did you mean "processors"?'],
  ['direction: input', 'direction: in', 8, '"direction" must be one of input, output.'],
  ['[yard]', '{ yard: {} }', 12, '"funnels" must be a list of ids.'],
  ['to: saw }', 'to: saw, prioritizers: [Newest] }', 16, '"prioritizers" has an item that must be one of'],
])('with %j changed to %j, names line %i and the cause', (right, wrong, line, message) => {
  expect(() => parseFlow(nested.replace(right, wrong))).toThrow(
    expect.objectContaining({ faults: [expect.objectContaining({ line, message: expect.stringContaining(message) })] }),
  );
});

test('a group cannot be put inside itself, nor anything in a group that is gone', () => {
  const { flow } = parseFlow(nested);
  const errorsAfter = (path, value) =>
    checkShape(applyChanges(flow, [{ path, value }])).errors.map((error) => error.message);

  expect(errorsAfter(['groups', 'mill', 'group'], 'shed')).toContain('The group "mill" cannot be inside itself.');
  expect(errorsAfter(['groups', 'mill'])).toContain('"saw" cannot be in "mill": there is no such group.');
});

test('an older file goes through each later migration in order, and keeps its comments', () => {
  const steps = ['one', 'two', 'three'].map((name) => (tree) => tree.set('name', `${tree.get('name')} ${name}`));
  const tree = parseDocument('# Mine\nmillrace: 2\nname: steps\n', { schema: 'failsafe' });

  expect(migrate(tree, 2, steps).toString()).toBe('# Mine\nmillrace: 4\nname: steps two three\n');
});
