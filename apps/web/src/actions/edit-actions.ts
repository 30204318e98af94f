import { Cable, Network, Plug, Plus, Redo2, Trash2, Undo2 } from 'lucide-react';
import { edit, travel } from '../document/editing.ts';
import { currentFlow, useDocument } from '../document/store.ts';
import { removeComponents } from '../edits/components.ts';
import { itemsIn } from '../groups/contents.ts';
import { tidyUp } from '../layout/arranging.ts';
import { searchAndAddService } from '../services/operations.ts';
import { openGroup, select } from '../view/store.ts';
import { type Action, selected } from './action.ts';
import { searchAndAdd } from './adding.ts';
import { searchAndConnect } from './connecting.ts';
import { startNewPorts } from './grouping.ts';

const connectable = (): string[] => selected('processors', 'groups', 'ports', 'funnels');

async function deleteSelection(): Promise<void> {
  const ids = selected();
  const isDeleted = await edit('Delete', (flow) => removeComponents(flow, ids));
  if (isDeleted && selected().length === 0) select([]);
}

async function redo(): Promise<void> {
  const before = currentFlow();
  if (await travel('redo')) await startNewPorts(before);
}

export const editActions = {
  add: { label: 'Add a processor', icon: Plus, keys: ['A'], run: () => searchAndAdd() },
  addService: { label: 'Add a service', icon: Plug, run: searchAndAddService },
  connect: {
    label: 'Connect to…',
    icon: Cable,
    keys: ['C'],
    applies: () => connectable().length === 1,
    run: () => Promise.all(connectable().map(searchAndConnect)),
  },
  delete: {
    label: 'Delete',
    icon: Trash2,
    keys: ['Delete', 'Backspace'],
    destructive: true,
    applies: () => selected().length > 0,
    run: deleteSelection,
  },
  undo: {
    label: 'Undo',
    icon: Undo2,
    keys: ['Mod+Z'],
    applies() {
      const { history, pending } = useDocument.getState();
      return history.done.length + pending.length > 0;
    },
    run: () => travel('undo'),
  },
  redo: {
    label: 'Redo',
    icon: Redo2,
    keys: ['Mod+Shift+Z', 'Mod+Y'],
    applies: () => useDocument.getState().history.undone.length > 0,
    run: redo,
  },
  tidyUp: {
    label: 'Tidy up',
    icon: Network,
    applies: () => itemsIn(currentFlow(), openGroup()).length > 1,
    run: tidyUp,
  },
} satisfies Record<string, Action>;
