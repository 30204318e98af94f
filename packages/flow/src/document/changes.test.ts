import fc from 'fast-check';
import { expect, test } from 'vitest';
import { arbitraryFlow } from '../test-support/arbitrary-flows.ts';
import { applyChanges, ChangeError, diff } from './changes.ts';
import { emptyFlow } from './flow.ts';

const flow = {
  ...emptyFlow(),
  processors: {
    read: { type: 'Read', properties: { Table: 'trees', Limit: '5' }, terminate: ['failure'] },
    write: { type: 'Write', properties: {}, terminate: [] },
  },
};

test('a diff turns one flow into the other, also after a trip through JSON, and the reverse diff undoes it', () => {
  const property = fc.property(arbitraryFlow, arbitraryFlow, (before, after) => {
    const untouched = structuredClone(before);
    const changed = applyChanges(before, JSON.parse(JSON.stringify(diff(before, after))));

    expect(changed).toEqual(after);
    expect(before).toEqual(untouched);
    expect(applyChanges(changed, diff(after, before))).toEqual(before);
    expect(diff(before, untouched)).toEqual([]);
  });
  fc.assert(property, { seed: 1, numRuns: 200 });
});

test('a diff names only what differs, and takes a list whole', () => {
  const read = { type: 'Read', properties: { Table: 'woods' }, terminate: ['failure', 'retry'] };

  expect(diff(flow, { ...flow, processors: { ...flow.processors, read } })).toEqual([
    { path: ['processors', 'read', 'properties', 'Table'], value: 'woods' },
    { path: ['processors', 'read', 'properties', 'Limit'] },
    { path: ['processors', 'read', 'terminate'], value: ['failure', 'retry'] },
  ]);
});

test('what a change does not touch is shared', () => {
  const changed = applyChanges(flow, [{ path: ['processors', 'read', 'name'], value: 'Trees' }]);
  expect(changed.processors.write).toBe(flow.processors.write);
  expect(changed.processors.read.properties).toBe(flow.processors.read.properties);
});

test.each([
  [[]],
  [['processors', 'absent', 'name']],
  [['processors', 'read', 'terminate', '0']],
  [['processors', 'constructor', 'name']],
  [['parameters', '__proto__']],
])('a change at %j is refused', (path) => {
  expect(() => applyChanges(flow, [{ path, value: 'x' }])).toThrow(ChangeError);
});
