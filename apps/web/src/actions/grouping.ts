import { type Flow, groupOf, newComponentId } from '@millrace/flow';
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

/** The ports of a group that have something started at either side. */
function portsInUse(flow: Flow, group: string): string[] {
  const wires = Object.values(flow.connections);

  return Object.keys(flow.ports).filter((port) => {
    if (groupOf(flow, port) !== group) return false;

    const neighbours = wires.flatMap(({ from, to }) => (from === port ? to : to === port ? from : []));
    return processorsWhere(neighbours, ({ started }) => started).length > 0;
  });
}

export async function groupSelection(): Promise<void> {
  const members = groupable();
  const id = newComponentId(currentFlow(), 'group');
  const saved = edit('Group', (flow) => {
    const grouped = groupItems(withPositions(flow), id, members, openGroup());
    return moveItems(grouped, placeNewGroup(grouped, id, currentPositions()));
  });
  select([id]);
  if (!(await saved)) return select(members);

  // A new port is stopped, and would hold up a flow that was running.
  const ports = portsInUse(currentFlow(), id);
  if (ports.length > 0) await command('start', ports);
}
