import { setImmediate } from 'node:timers/promises';
import type { Lineage } from '@millrace/flow';
import { indexIn, positionsOf } from '../batches/selection.ts';
import { type Identity, uuidOf } from '../batches/uuid.ts';
import type { Steps, StoredStep } from '../provenance/steps.ts';

const mostFlowFiles = 200;
const mostRelatives = 50;

function* parentsOf(steps: Steps, child: Identity): Generator<Identity> {
  const birth = steps.about(child).find((step) => step.parents);
  if (!birth) return;

  const row = indexIn(birth.selection, child.position);
  for (const { seed, positions, ofEach } of birth.parents ?? []) {
    for (const position of ofEach ? ofEach.slice(row, row + 1) : positionsOf(positions)) yield { seed, position };
  }
}

function childrenIn({ seed, selection, parents }: StoredStep, parent: Identity): Identity[] {
  const kin = parents?.find((candidate) => candidate.seed === parent.seed);
  if (!kin || indexIn(kin.positions, parent.position) < 0) return [];

  return positionsOf(selection)
    .filter((_, row) => !kin.ofEach || kin.ofEach[row] === parent.position)
    .map((position) => ({ seed, position }));
}

function childrenOf(steps: Steps, parent: Identity): IteratorObject<Identity> {
  return steps.fromParent(parent).flatMap((step) => childrenIn(step, parent));
}

function nameOf({ seed, position }: Identity): string {
  return uuidOf(seed, position);
}

/** Follows one FlowFile's parents up and its children down, as far as provenance still knows them. */
export async function traceFamily(
  steps: Steps,
  start: Identity,
): Promise<Omit<Lineage, 'events'> & { members: Identity[] }> {
  const members = new Map([[nameOf(start), start]]);
  const links: Lineage['links'] = [];
  const truncated = new Set<string>();

  for (const isUpward of [true, false]) {
    const unexplored = [start];
    for (const member of unexplored) {
      const relatives = (isUpward ? parentsOf : childrenOf)(steps, member)
        .take(mostRelatives + 1)
        .toArray();
      const shown = relatives.slice(0, Math.min(mostRelatives, mostFlowFiles - members.size));
      if (shown.length < relatives.length) truncated.add(nameOf(member));

      for (const relative of shown) {
        const [parent, child] = isUpward ? [relative, member] : [member, relative];
        links.push({ parent: nameOf(parent), child: nameOf(child) });
        if (!members.has(nameOf(relative))) unexplored.push(relative);
        members.set(nameOf(relative), relative);
      }
      await setImmediate();
    }
  }
  return { members: [...members.values()], links, truncated: [...truncated] };
}
