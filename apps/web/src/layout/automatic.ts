import { Graph, layout } from '@dagrejs/dagre';
import { type Flow, own } from '@millrace/flow';
import { boundsOf, boxAt, boxSize, labelSize, type Positions, rectAround, snapped, wireRoom } from './geometry.ts';

/** Lays out, from the top down, the processors that are not `placed`, to the right of those that are. */
export function layOut(flow: Flow, placed: Positions): Positions {
  const ids = Object.keys(flow.processors).filter((id) => !own(placed, id));
  const graph = new Graph();
  graph.setGraph({ rankdir: 'TB', ranksep: wireRoom.height - labelSize.height, nodesep: wireRoom.width });

  // The library keeps nodes in a plain object, where an id such as "constructor" would meet an inherited key.
  const key = (id: string): string => `:${id}`;
  for (const id of ids) graph.setNode(key(id), { ...boxSize });
  for (const { from, to } of Object.values(flow.connections)) {
    if (from !== to && graph.hasNode(key(from)) && graph.hasNode(key(to))) {
      graph.setEdge(key(from), key(to), { ...labelSize, labelpos: 'c' });
    }
  }
  layout(graph);

  const taken = boundsOf(Object.values(placed).map(boxAt));
  const origin = taken ? { x: taken.x + taken.width + wireRoom.width, y: taken.y } : { x: 0, y: 0 };
  return Object.fromEntries(
    ids.map((id) => {
      const { x, y } = rectAround(graph.node(key(id)), boxSize);
      return [id, snapped({ x: origin.x + x, y: origin.y + y })];
    }),
  );
}
