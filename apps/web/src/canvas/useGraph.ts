import type { EdgeChange, NodeChange } from '@xyflow/react';
import { useEffect, useMemo, useState } from 'react';
import { edit } from '../document/editing.ts';
import { useDocument } from '../document/store.ts';
import { placeNewcomers, withPositions } from '../layout/arranging.ts';
import { positionsOf } from '../layout/placement.ts';
import { routeWires } from '../layout/routes.ts';
import { attempt } from '../view/notices.ts';
import { select, useView } from '../view/store.ts';
import { type BoxNode, keepingUnchanged, toEdges, toNodes, type WireEdge } from './graph.ts';

/** React Flow's nodes and edges, derived from the document and the view. */
export function useGraph(): { nodes: BoxNode[]; edges: WireEdge[] } {
  const flow = useDocument((state) => state.flow);
  const automatic = useView((state) => state.automatic);
  const dragged = useView((state) => state.dragged);
  const selection = useView((state) => state.selection);
  const [keepNodes] = useState(keepingUnchanged<BoxNode>);
  const [keepEdges] = useState(keepingUnchanged<WireEdge>);

  const { processors, connections, layout } = flow;
  const positions = useMemo(
    () => positionsOf({ processors, layout: { ...layout, ...dragged } }, automatic),
    [processors, layout, automatic, dragged],
  );
  const routes = useMemo(() => routeWires(connections, positions), [connections, positions]);

  const hasNewcomers = Object.keys(positions).length < Object.keys(processors).length;
  useEffect(() => {
    if (hasNewcomers) void attempt(placeNewcomers);
  }, [hasNewcomers]);

  return {
    nodes: useMemo(() => keepNodes(toNodes(positions, selection)), [keepNodes, positions, selection]),
    edges: useMemo(() => keepEdges(toEdges(flow, routes, selection)), [keepEdges, flow, routes, selection]),
  };
}

export function followSelection(changes: Iterable<NodeChange<BoxNode> | EdgeChange<WireEdge>>): void {
  const picks = [...changes].filter((change) => change.type === 'select');
  if (picks.length === 0) return;

  const selection = new Set(useView.getState().selection);
  for (const { id, selected } of picks) {
    if (selected) selection.add(id);
    else selection.delete(id);
  }
  select(selection);
}

/** A drag stays in the view, and becomes one edit when it ends. */
export function followNodes(changes: Iterable<NodeChange<BoxNode>>): void {
  followSelection(changes);

  const moves = [...changes].filter((change) => change.type === 'position');
  if (moves.length === 0) return;

  const moved = Object.fromEntries(moves.flatMap(({ id, position }) => (position ? [[id, position]] : [])));
  const isDragging = moves.some((move) => move.dragging);
  if (!isDragging) void edit('Move', (flow) => withPositions(flow, moved));
  useView.setState({ dragged: isDragging ? moved : {} });
}
