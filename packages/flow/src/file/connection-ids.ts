import { type Flow, groupedSections } from '../document/flow.ts';
import { defaultConnectionId } from '../document/ids.ts';

export interface ListedConnection {
  id?: string;
  from: string;
  to: string;
}

/** The id of each connection in a file: the written one, or else the first free default for its ends. */
export function assignConnectionIds(listed: readonly ListedConnection[], componentIds: readonly string[]): string[] {
  const taken = new Set([...componentIds, ...listed.flatMap((connection) => connection.id ?? [])]);

  return listed.map((connection) => {
    const id = connection.id ?? defaultConnectionId(connection, taken);
    taken.add(id);
    return id;
  });
}

/** The ids that a file must spell out, so that reading it gives every connection, in this order, the id it has now. */
export function idsToWrite(flow: Flow, order: readonly string[], alreadyWritten: ReadonlySet<string>): Set<string> {
  const componentIds = groupedSections.flatMap((section) => Object.keys(flow[section]));
  const written = new Set(alreadyWritten);

  for (;;) {
    const listed = order.map((id) => ({
      from: '',
      to: '',
      ...flow.connections[id],
      id: written.has(id) ? id : undefined,
    }));
    const assigned = assignConnectionIds(listed, componentIds);
    const wrong = order.find((id, index) => assigned[index] !== id);
    if (wrong === undefined) return written;
    written.add(wrong);
  }
}
