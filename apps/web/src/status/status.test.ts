import { expect, test } from 'vitest';
import { flowOf } from '../test-support/flows.ts';
import { boxLine } from './box-line.ts';
import { fillLevel, formatRate, totalsOf, withSample } from './figures.ts';

test.each([
  [0, '0/s'],
  [0.01, '<0.1/s'],
  [2.54, '2.5/s'],
  [999.6, '1k/s'],
  [48_200, '48k/s'],
  [999_700, '1M/s'],
])('a rate of %d reads %s', (rate, text) => {
  expect(formatRate(rate)).toBe(text);
});

test.each([
  [59, 'low'],
  [60, 'high'],
  [85, 'critical'],
  [100, 'full'],
])('a queue at %d%% is %s', (count, level) => {
  expect(fillLevel({ count, bytes: 0, maxCount: 100, maxBytes: 0 })).toBe(level);
});

test('totals leave out what was deleted', () => {
  const status = {
    processors: { a: { state: 'running' }, b: { state: 'invalid' }, gone: { state: 'running' } },
    connections: { 'a>b': { count: 7 }, lost: { count: 100 } },
  };
  expect(totalsOf(flowOf('a>b'), status)).toEqual({ running: 1, stopped: 0, invalid: 1, disabled: 0, queued: 7 });
});

test('samples slide along, and an idle processor has none', () => {
  expect(withSample(undefined, 0)).toBeUndefined();
  expect(withSample([1, 2, 3], 0)).toEqual([2, 3, 0]);
  expect(withSample([0, 0, 0], 0)).toBeUndefined();
});

test('a box tells of trouble before a warning, and of a warning before ordinary waiting', () => {
  const warnings = [{ severity: 'warning', path: [], message: 'No identifier' }];
  const waiting = (kind) => ({ state: 'running', reason: { kind, message: kind } });

  expect(boxLine(waiting('held-back'), warnings).text).toBe('held-back');
  expect(boxLine(waiting('no-input'), warnings).text).toBe('No identifier');
  expect(boxLine(waiting('no-input'), []).text).toBe('no-input');
});
