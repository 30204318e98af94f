import { own } from '@millrace/flow';
import { recallViewport, rememberViewport } from '../canvas/viewport.ts';
import { currentFlow } from '../document/store.ts';
import { openGroup, select, useView } from '../view/store.ts';
import { boxOf, type GroupId } from './contents.ts';

/** Puts a group on the canvas, as it was last seen. */
export function showGroup(group: GroupId): void {
  if (group === openGroup() || (group !== undefined && !own(currentFlow().groups, group))) return;

  rememberViewport();
  useView.setState({ group, selection: new Set(), openService: undefined });
  recallViewport();
}

/** Goes out to a group around the open one, and selects the box that it came out of. */
export function leaveTo(group: GroupId): void {
  const left = openGroup();
  const box = left && boxOf(currentFlow(), left, group);
  showGroup(group);
  if (box) select([box]);
}
