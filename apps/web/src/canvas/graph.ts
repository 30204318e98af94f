import { displayName, type Flow, own } from '@millrace/flow';
import type { Edge, Node } from '@xyflow/react';
import { boxSize, type Positions } from '../layout/geometry.ts';
import type { Route } from '../layout/routes.ts';

export type BoxNode = Node<Record<string, never>, 'processor'>;
export type WireEdge = Edge<{ route: Route }, 'wire'>;

const noData = {};

/** Boxes read their own settings and status by id, so a node holds only its place and whether it is selected. */
export function toNodes(positions: Positions, selection: ReadonlySet<string>): BoxNode[] {
  return Object.entries(positions).map(([id, position]) => ({
    id,
    type: 'processor',
    position,
    data: noData,
    selected: selection.has(id),
    ...boxSize,
    measured: boxSize,
    // The label then follows the live state, which stays out of the node.
    domAttributes: { 'aria-labelledby': `name:${id} state:${id}`, 'aria-roledescription': 'processor' },
  }));
}

export function toEdges(flow: Flow, routes: ReadonlyMap<string, Route>, selection: ReadonlySet<string>): WireEdge[] {
  return [...routes].flatMap(([id, route]) => {
    const connection = own(flow.connections, id);
    if (!connection) return [];

    const { from, to, relationships } = connection;
    return {
      id,
      type: 'wire',
      source: from,
      target: to,
      data: { route },
      selected: selection.has(id),
      ariaLabel: `${relationships.join(', ')} from ${displayName(flow, from)} to ${displayName(flow, to)}`,
      domAttributes: { 'aria-roledescription': 'connection' },
    };
  });
}

/** Makes a function that hands back last time's object for each item that is unchanged, which React Flow then skips. */
export function keepingUnchanged<Item extends { id: string }>(): (items: Item[]) => Item[] {
  let known = new Map<string, { item: Item; text: string }>();

  return (items) => {
    const entries = items.map((item) => {
      const text = JSON.stringify(item);
      const last = known.get(item.id);
      return last?.text === text ? last : { item, text };
    });
    known = new Map(entries.map((entry) => [entry.item.id, entry]));
    return entries.map(({ item }) => item);
  };
}
