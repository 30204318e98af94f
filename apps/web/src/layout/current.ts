import { currentFlow } from '../document/store.ts';
import { useView } from '../view/store.ts';
import type { Positions } from './geometry.ts';
import { positionsOf } from './placement.ts';

export function currentPositions(): Positions {
  return positionsOf(currentFlow(), useView.getState().automatic);
}
