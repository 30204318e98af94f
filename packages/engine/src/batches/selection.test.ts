import fc from 'fast-check';
import { expect, test } from 'vitest';
import { countIn, positionsOf, selectionOf, subtract, union } from './selection.ts';

const selection = (set) => selectionOf([...set].sort((a, b) => a - b));
const someSet = fc.uniqueArray(fc.nat(30)).map((positions) => new Set(positions));

test('selections behave as sets of positions', () => {
  const property = fc.property(someSet, someSet, (left, right) => {
    expect(new Set(positionsOf(selection(left)))).toEqual(left);
    expect(countIn(selection(left))).toBe(left.size);
    expect(union(selection(left), selection(right))).toEqual(selection(left.union(right)));
    expect(subtract(selection(left), selection(right))).toEqual(selection(left.difference(right)));
  });
  fc.assert(property, { seed: 1, numRuns: 500 });
});
