interface Edge {
  readonly from: string;
  readonly to: string;
}

/** Adds every node that can be reached from `start` to `seen`, and returns the new ones as they are finished. */
function walk(start: string, next: ReadonlyMap<string, string[]>, seen: Set<string>): string[] {
  const finished: string[] = [];
  const path: { node: string; unvisited: string[] }[] = [];
  const enter = (node: string): void => {
    if (seen.has(node)) return;
    seen.add(node);
    path.push({ node, unvisited: [...(next.get(node) ?? [])] });
  };

  enter(start);
  for (let step = path.at(-1); step; step = path.at(-1)) {
    const neighbour = step.unvisited.pop();
    if (neighbour !== undefined) {
      enter(neighbour);
    } else {
      finished.push(step.node);
      path.pop();
    }
  }
  return finished;
}

function neighbours(edges: readonly Edge[], near: keyof Edge, far: keyof Edge): Map<string, string[]> {
  const groups = Map.groupBy(edges, (edge) => edge[near]);
  return new Map([...groups].map(([node, group]) => [node, group.map((edge) => edge[far])]));
}

/**
 * Labels each node so that two have the same label exactly when each can reach the other (Kosaraju's algorithm).
 * Outside cycles, the map has each node before those that it leads to.
 */
export function labelCycles(edges: readonly Edge[]): Map<string, string> {
  const forward = neighbours(edges, 'from', 'to');
  const visited = new Set<string>();
  const finished = edges.flatMap((edge) => walk(edge.from, forward, visited));

  const backward = neighbours(edges, 'to', 'from');
  const labelled = new Set<string>();
  const labels = new Map<string, string>();
  for (const root of finished.reverse()) {
    for (const node of walk(root, backward, labelled)) labels.set(node, root);
  }
  return labels;
}
