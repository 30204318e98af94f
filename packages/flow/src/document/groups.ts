import { type Flow, itemOf, own } from './flow.ts';

/** The group and those around it, innermost first. Empty for the top of the flow. */
export function groupChain(flow: Flow, group: string | undefined): string[] {
  const chain: string[] = [];
  for (let id = group; id !== undefined && !chain.includes(id); id = own(flow.groups, id)?.group) chain.push(id);
  return chain;
}

/** The group in which a connection can have this end. A port's outer side is in the group around its own. */
export function groupAtEnd(flow: Flow, id: string, end: 'from' | 'to'): string | undefined {
  const group = itemOf(flow, id)?.group;
  const isOuterSide = own(flow.ports, id)?.direction === (end === 'from' ? 'output' : 'input');
  return isOuterSide && group !== undefined ? own(flow.groups, group)?.group : group;
}

/** The group that anything, also a connection, is directly in. */
export function groupOf(flow: Flow, id: string): string | undefined {
  const connection = own(flow.connections, id);
  return connection ? groupAtEnd(flow, connection.from, 'from') : itemOf(flow, id)?.group;
}

/** Whether it is in that group, at any depth. */
export function isInside(flow: Flow, id: string, group: string): boolean {
  return groupChain(flow, groupOf(flow, id)).includes(group);
}
