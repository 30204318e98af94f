import { expect, test } from 'vitest';
import { flowOf } from '../test-support/flows.ts';
import { keepingUnchanged, toNodes } from './graph.ts';

test('moving one box leaves the nodes of the others untouched', () => {
  const keep = keepingUnchanged();
  const [a, b] = keep(toNodes(flowOf('a>b'), { a: { x: 0, y: 0 }, b: { x: 0, y: 200 } }, new Set()));
  const [sameA, movedB] = keep(toNodes(flowOf('a>b'), { a: { x: 0, y: 0 }, b: { x: 8, y: 200 } }, new Set()));

  expect(sameA).toBe(a);
  expect(movedB).toEqual({ ...b, position: { x: 8, y: 200 } });
});
