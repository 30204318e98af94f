import { type Flow, newComponentId, own, type Position, type ProcessorDescriptor } from '@millrace/flow';
import { bringIntoView, screenCentre, toCanvas } from '../canvas/viewport.ts';
import { edit } from '../document/editing.ts';
import { currentFlow, useDocument } from '../document/store.ts';
import { addProcessor } from '../edits/components.ts';
import { connect, insertIntoConnection } from '../edits/connections.ts';
import { withPositions } from '../layout/arranging.ts';
import { currentPositions } from '../layout/current.ts';
import { freeSpot, makeRoom } from '../layout/placement.ts';
import { choiceOf } from '../palette/families.tsx';
import { searchComponents } from '../palette/search.ts';
import { askToSearch } from '../view/prompts.ts';
import { select, useView } from '../view/store.ts';
import { chooseRelationships } from './connecting.ts';

interface Placing {
  /** A point on the screen. Without it, the middle of the canvas. */
  at?: Position;
  /** A processor to connect to the new one. */
  from?: string;
}

async function addAndOpen(label: string, id: string, change: (flow: Flow) => Flow): Promise<void> {
  const saved = edit(label, change);
  select([id]);
  useView.setState({ inspectorTab: 'properties' });
  await saved;
}

export async function addAt(descriptor: ProcessorDescriptor, { at, from }: Placing = {}): Promise<void> {
  const id = newComponentId(currentFlow(), descriptor.type);
  const spot = freeSpot(currentPositions(), toCanvas(at ?? screenCentre()));
  const add = (flow: Flow): Flow => addProcessor(withPositions(flow), id, descriptor, spot);
  const label = `Add ${descriptor.type}`;

  if (from === undefined) {
    await addAndOpen(label, id, add);
    if (!at) bringIntoView(id);
    return;
  }

  const relationships = await chooseRelationships(add(currentFlow()), from, id, at);
  if (relationships) await addAndOpen(label, id, (flow) => connect(add(flow), { from, relationships, to: id }));
}

export async function insertInto(wire: string, descriptor: ProcessorDescriptor, at: Position): Promise<void> {
  const connection = own(currentFlow().connections, wire);
  if (!connection) return;

  const id = newComponentId(currentFlow(), descriptor.type);
  const { spot, moved } = makeRoom(currentPositions(), connection);
  const add = (flow: Flow): Flow => addProcessor(withPositions(flow, moved), id, descriptor, spot);

  const relationships = await chooseRelationships(add(currentFlow()), id, connection.to, at);
  if (relationships) {
    await addAndOpen(`Insert ${descriptor.type}`, id, (flow) =>
      insertIntoConnection(add(flow), wire, id, relationships),
    );
  }
}

export async function searchAndAdd(placing: Placing = {}): Promise<void> {
  const { processors } = useDocument.getState().catalog;
  const offered = processors.filter(({ input }) => placing.from === undefined || input !== 'forbidden');

  const chosen = await askToSearch({
    title: 'Add a processor',
    placeholder: 'Add a processor by name, tag or purpose',
    search: (query) => searchComponents(offered, query).map(choiceOf),
    at: placing.at,
  });
  const descriptor = offered.find(({ type }) => type === chosen);
  if (descriptor) await addAt(descriptor, placing);
}
