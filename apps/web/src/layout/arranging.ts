import { type Flow, own } from '@millrace/flow';
import { fitFlow } from '../canvas/viewport.ts';
import { edit } from '../document/editing.ts';
import { currentFlow } from '../document/store.ts';
import { moveItems } from '../edits/components.ts';
import { itemsIn } from '../groups/contents.ts';
import { openGroup, useView } from '../view/store.ts';
import { currentPositions } from './current.ts';
import type { Positions } from './geometry.ts';

const loadLayout = () => import('./automatic.ts');

/** Automatic positions are saved only along with the user's own, so that opening a flow never changes its file. */
export function withPositions(flow: Flow, moved: Positions = {}): Flow {
  return moveItems(flow, { ...currentPositions(), ...moved });
}

function isUnplaced(id: string): boolean {
  return !own(currentFlow().layout, id) && !own(useView.getState().automatic, id);
}

/** Finds a place for each item of the open group that has none, without editing the flow. */
export async function placeNewcomers(): Promise<void> {
  if (!itemsIn(currentFlow(), openGroup()).some(isUnplaced)) return;

  const { layOut } = await loadLayout();
  const placed = currentPositions();
  const found = layOut(currentFlow(), placed, openGroup());
  useView.setState(({ automatic }) => ({ automatic: { ...automatic, ...found } }));
  if (Object.keys(placed).length === 0) fitFlow();
}

export async function tidyUp(): Promise<void> {
  const { layOut } = await loadLayout();
  await edit('Tidy up', (flow) => moveItems(flow, layOut(flow, {}, openGroup())));
  fitFlow();
}
