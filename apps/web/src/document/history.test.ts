import { applyChanges } from '@millrace/flow';
import { expect, test } from 'vitest';
import { removeComponents, updateProcessor } from '../edits/components.ts';
import { flowOf } from '../test-support/flows.ts';
import { fits, record, reversed, stepBetween } from './history.ts';

const before = flowOf('a>b');
const after = updateProcessor(before, 'a', { schedule: '1 sec' });
const step = stepBetween('Set schedule', before, after);

test('the reverse of a delete brings back the processor with its connections', () => {
  const without = removeComponents(before, ['b']);
  const undo = reversed(stepBetween('Delete', before, without));
  expect(applyChanges(without, undo.forward)).toEqual(before);
});

test('a step still fits after a change elsewhere in the flow', () => {
  expect(fits(updateProcessor(after, 'b', { name: 'Sink' }), reversed(step))).toBe(true);
});

test('a step does not fit once its own value was changed or its processor deleted', () => {
  expect(fits(updateProcessor(after, 'a', { schedule: '9 sec' }), reversed(step))).toBe(false);
  expect(fits(removeComponents(after, ['a']), reversed(step))).toBe(false);
});

test('undo and redo move a step between the lists, and a new edit ends redo', () => {
  const edited = record({ done: [], undone: [] }, 'edit', step);
  const undone = record(edited, 'undo', reversed(step));

  expect(undone).toEqual({ done: [], undone: [step] });
  expect(record(undone, 'redo', step)).toEqual(edited);
  expect(record(undone, 'edit', step).undone).toEqual([]);
});

test('an edit that left the document as it was is not recorded', () => {
  expect(record({ done: [], undone: [] }, 'edit', stepBetween('Set Password', before, before)).done).toEqual([]);
});
