import { type Flow, groupChain, own } from '@millrace/flow';
import { currentFlow, useDocument } from '../document/store.ts';
import { notify } from '../view/notices.ts';
import { openGroup, select, selectedIn, useView } from '../view/store.ts';
import { hashOf, placeOf } from './address.ts';
import { showGroup } from './navigating.ts';

/** While the view is made to follow the address, the address must not follow the view. */
let isReading = false;

/** Each group is a step in the browser's history. A selection is not. */
function writeAddress(isNewStep: boolean): void {
  const view = useView.getState();
  const hash = hashOf({ group: view.group, selection: selectedIn(currentFlow(), view) });
  if (isReading || hash === location.hash) return;

  history[isNewStep ? 'pushState' : 'replaceState'](null, '', hash || location.pathname + location.search);
}

function readAddress(): void {
  const { group, selection } = placeOf(location.hash);
  if (group !== undefined && !own(currentFlow().groups, group)) notify('info', `This flow has no group "${group}".`);

  isReading = true;
  showGroup(group);
  select(selection);
  isReading = false;
  writeAddress(false);
}

/** The open group can go at any time, by an undo or from another tab. */
function leaveDeletedGroup(flow: Flow, before: Flow): void {
  showGroup(groupChain(before, openGroup()).find((group) => own(flow.groups, group)));
}

/** Keeps the open group and the selection in the page's address, and follows that address when it changes. */
export function followAddress(): void {
  useDocument.subscribe(({ flow, snapshot }, before) => {
    if (snapshot && !before.snapshot) readAddress();
    else if (flow.groups !== before.flow.groups) leaveDeletedGroup(flow, before.flow);
  });
  useView.subscribe(({ group, selection }, before) => {
    if (group !== before.group || selection !== before.selection) writeAddress(group !== before.group);
  });
  window.addEventListener('popstate', () => useDocument.getState().snapshot && readAddress());
}
