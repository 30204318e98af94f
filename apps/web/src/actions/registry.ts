import { Search } from 'lucide-react';
import { select, useView } from '../view/store.ts';
import { type Action, isAvailable, perform } from './action.ts';
import { editActions } from './edit-actions.ts';
import { find } from './finder.ts';
import { groupActions } from './group-actions.ts';
import { matchesKeys } from './keys.ts';
import { runActions } from './run-actions.ts';
import { viewActions } from './view-actions.ts';

const findable = { ...editActions, ...groupActions, ...runActions, ...viewActions };

export type ActionName = keyof typeof findable | 'find';

export const actions: Record<ActionName, Action> = {
  ...findable,
  find: { label: 'Search', icon: Search, keys: ['Mod+K'], local: true, run: () => find(Object.values(findable)) },
};

const ownsItsKeys = 'textarea, select, input:not([type=checkbox]), [contenteditable], [role=menu]';
const ownsEnter = 'button, a, summary, input';

export function performByKey(event: KeyboardEvent): void {
  const { prompt, wireDraft } = useView.getState();
  if (prompt || wireDraft || event.defaultPrevented) return;

  const action = Object.values(actions).find(({ keys }) => keys?.some((binding) => matchesKeys(event, binding)));
  const isIn = (selector: string): boolean =>
    event.target instanceof Element && event.target.closest(selector) !== null;
  if (isIn(ownsItsKeys) && action !== actions.find) return;
  if (event.key === 'Enter' && isIn(ownsEnter)) return;

  if (event.key === 'Escape') select([]);
  if (!action || !isAvailable(action)) return;

  event.preventDefault();
  void perform(action);
}
