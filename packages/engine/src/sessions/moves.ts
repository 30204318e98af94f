import { appendPosition } from '../batches/selection.ts';
import type { Claim, Queue } from '../queues/queue.ts';
import type { Move } from '../queues/queues.ts';
import type { Wiring } from '../scheduling/wiring.ts';
import type { SessionFlowFile } from './flow-file.ts';
import type { Packer } from './packing.ts';
import type { Part } from './part.ts';

/** The claims that cover exactly these taken FlowFiles, which are in the order in which they were taken. */
export function claimsOf(flowFiles: readonly SessionFlowFile[]): Claim[] {
  const claims: Claim[] = [];
  let current: (Claim & { selection: number[] }) | undefined;
  let original: Claim | undefined;

  for (const { claim, position, queuedSize } of flowFiles) {
    if (!claim) continue;

    if (!current || claim !== original) {
      original = claim;
      current = { queue: claim.queue, entry: claim.entry, selection: [], count: 0, bytes: 0 };
      claims.push(current);
    }
    appendPosition(current.selection, position);
    current.count++;
    current.bytes += queuedSize;
  }
  return claims;
}

function listFor<Key, Item>(lists: Map<Key, Item[]>, key: Key): Item[] {
  const list = lists.get(key) ?? [];
  lists.set(key, list);
  return list;
}

/** Where a part's FlowFiles go. The first wire of a relationship gets the FlowFile itself, and the others clones. */
export function arrivalsOf(part: Part, wiring: Wiring, packer: Packer): Move['arrivals'] {
  const originals = new Map<Queue, SessionFlowFile[]>();
  const clones = new Map<Queue, SessionFlowFile[]>();
  const listsByRelationship = new Map<string, SessionFlowFile[][]>();

  for (const relationship of part.tallies.keys()) {
    const lists = wiring
      .wiresOf(relationship)
      .map((wire, index) => listFor(index === 0 ? originals : clones, wire.queue));
    listsByRelationship.set(relationship, lists);
  }

  for (const { relationship, flowFiles } of part.transfers) {
    for (const list of listsByRelationship.get(relationship) ?? []) {
      for (const flowFile of flowFiles) list.push(flowFile);
    }
  }

  return [
    ...[...originals].flatMap(([queue, flowFiles]) => packer.pack(flowFiles).map((entry) => ({ queue, entry }))),
    ...[...clones].flatMap(([queue, flowFiles]) => packer.packClones(flowFiles).map((entry) => ({ queue, entry }))),
  ];
}

/** Sends taken FlowFiles back to the queues that they came from, as they were, but penalised. */
export function penalizedReturn(taken: readonly SessionFlowFile[], packer: Packer): Move {
  const byQueue = new Map<Queue, SessionFlowFile[]>();
  for (const flowFile of taken) {
    flowFile.discardChanges();
    flowFile.isPenalized = true;
    if (flowFile.claim) listFor(byQueue, flowFile.claim.queue).push(flowFile);
  }

  const arrivals = [...byQueue].flatMap(([queue, flowFiles]) =>
    packer.pack(flowFiles).map((entry) => ({ queue, entry })),
  );
  return { sheets: packer.newSheets, arrivals, departures: claimsOf(taken) };
}
