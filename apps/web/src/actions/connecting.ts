import { displayName, type Flow, own, type Position } from '@millrace/flow';
import { describeProcessor, takesInput } from '../document/catalog.ts';
import { edit } from '../document/editing.ts';
import { currentFlow } from '../document/store.ts';
import { carriersOf, connect, freeRelationships, suggestRelationship, updateConnection } from '../edits/connections.ts';
import { iconOfFamily } from '../palette/families.tsx';
import { search } from '../palette/search.ts';
import { askForRelationships, askToSearch } from '../view/prompts.ts';

function requireInput(flow: Flow, id: string): void {
  if (!takesInput(flow, id)) throw new Error(`${displayName(flow, id)} is a source: it takes no input.`);
}

function noteOn(flow: Flow, id: string, relationship: string): string | undefined {
  if (carriersOf(flow, id, relationship).length > 0) return 'connected';
  return own(flow.processors, id)?.terminate.includes(relationship) ? 'terminated' : undefined;
}

/** Asks which relationships a wire should carry, unless there is only one to choose. Undefined if cancelled. */
export async function chooseRelationships(flow: Flow, from: string, to: string, at?: Position) {
  const options = describeProcessor(flow, from)?.relationships;
  if (!options) throw new Error(`The type of ${displayName(flow, from)} is not installed, so its outputs are unknown.`);
  if (options.length === 0) throw new Error(`${displayName(flow, from)} has no outputs.`);

  const names = options.map(({ name }) => name);
  const free = freeRelationships(flow, from, names);
  const candidates = free.length > 0 ? free : names;
  if (candidates.length === 1) return candidates;

  const suggested = suggestRelationship(candidates, from === to);
  return askForRelationships({
    title: `${displayName(flow, from)} → ${displayName(flow, to)}`,
    options: options.map((option) => ({ ...option, note: noteOn(flow, from, option.name) })),
    suggested: suggested ? [suggested] : [],
    at,
  });
}

export async function connectProcessors(from: string, to: string, at?: Position): Promise<void> {
  requireInput(currentFlow(), to);
  const relationships = await chooseRelationships(currentFlow(), from, to, at);
  if (relationships) await edit('Connect', (flow) => connect(flow, { from, relationships, to }));
}

export async function repoint(id: string, end: 'from' | 'to', processor: string, at?: Position): Promise<void> {
  const before = currentFlow();
  const connection = own(before.connections, id);
  if (!connection || connection[end] === processor) return;

  let relationships: string[] | undefined = connection.relationships;
  if (end === 'to') {
    requireInput(before, processor);
  } else {
    const offered = describeProcessor(before, processor)?.relationships.map(({ name }) => name) ?? [];
    const hasSame = relationships.every((name) => offered.includes(name));
    if (!hasSame) relationships = await chooseRelationships(before, processor, connection.to, at);
  }

  if (relationships) {
    await edit('Re-point connection', (flow) => updateConnection(flow, id, { [end]: processor, relationships }));
  }
}

/** Connecting without a pointer. */
export async function searchAndConnect(from: string): Promise<void> {
  const flow = currentFlow();
  const targets = Object.entries(flow.processors)
    .filter(([id]) => takesInput(flow, id))
    .sort(([a], [b]) => Number(a === from) - Number(b === from))
    .map(([id, { type }]) => ({
      id,
      title: displayName(flow, id),
      detail: id === from ? 'Loop back to itself' : type,
      icon: iconOfFamily(describeProcessor(flow, id)?.family),
    }));
  if (targets.length === 0) throw new Error('No processor on the canvas takes input. Add one first.');

  const to = await askToSearch({
    title: `Connect ${displayName(flow, from)} to`,
    placeholder: `Connect ${displayName(flow, from)} to…`,
    search: (query) => search(targets, query, ({ title, detail }) => [title, detail]),
  });
  if (to) await connectProcessors(from, to);
}
