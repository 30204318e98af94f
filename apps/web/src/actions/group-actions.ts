import { groupOf } from '@millrace/flow';
import { FolderOpen, FolderUp, Group } from 'lucide-react';
import { currentFlow } from '../document/store.ts';
import { leaveTo, showGroup } from '../groups/navigating.ts';
import { openGroup } from '../view/store.ts';
import { type Action, onlySelected } from './action.ts';
import { groupable, groupSelection } from './grouping.ts';

export const groupActions = {
  group: {
    label: 'Group the selection',
    icon: Group,
    keys: ['G'],
    applies: () => groupable().length > 0,
    run: groupSelection,
  },
  enterGroup: {
    label: 'Open group',
    icon: FolderOpen,
    keys: ['Enter'],
    local: true,
    applies: () => onlySelected('groups') !== undefined,
    run: () => showGroup(onlySelected('groups')),
  },
  leaveGroup: {
    label: 'Leave this group',
    icon: FolderUp,
    keys: ['U'],
    local: true,
    applies: () => openGroup() !== undefined,
    run() {
      const group = openGroup();
      if (group !== undefined) leaveTo(groupOf(currentFlow(), group));
    },
  },
} satisfies Record<string, Action>;
