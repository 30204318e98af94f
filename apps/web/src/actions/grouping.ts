import { type Flow, newComponentId, own } from '@millrace/flow';
import { edit } from '../document/editing.ts';
import { currentFlow } from '../document/store.ts';
import { moveItems } from '../edits/components.ts';
import { groupItems } from '../edits/groups.ts';
import { withPositions } from '../layout/arranging.ts';
import { currentPositions } from '../layout/current.ts';
import { placeNewGroup } from '../layout/placement.ts';
import { openGroup, select } from '../view/store.ts';
import { processorsWhere, selected } from './action.ts';
import { command } from './running.ts';

/** A port belongs to the edge of its own group, and stays there. */
export const groupable = (): string[] => selected('processors', 'groups', 'funnels', 'labels');

/** A port that grouping puts into a wire is stopped at first, and would hold up a flow that was running. */
export async function startNewPorts(before: Flow): Promise<void> {
  const flow = currentFlow();
  const wires = Object.values(flow.connections);
  const added = Object.keys(flow.ports).filter((port) => !own(before.ports, port));

  const inUse = added.filter((port) => {
    const source = wires.find(({ to }) => to === port)?.from;
    const target = wires.find(({ from }) => from === port)?.to;
    return source && target && processorsWhere([source, target], ({ started }) => started).length > 0;
  });
  if (inUse.length > 0) await command('start', inUse);
}

export async function groupSelection(): Promise<void> {
  const members = groupable();
  const before = currentFlow();
  const id = newComponentId(before, 'group');
  const saved = edit('Group', (flow) => {
    const grouped = groupItems(withPositions(flow), id, members, openGroup());
    return moveItems(grouped, placeNewGroup(grouped, id, currentPositions()));
  });
  select([id]);
  if (await saved) await startNewPorts(before);
  else select(members);
}
