import type { EventType } from '@millrace/flow';
import { selectionOf } from '../batches/selection.ts';
import { columnOf } from '../batches/sheet.ts';
import type { Identity } from '../batches/uuid.ts';
import type { Parents, Step } from '../provenance/steps.ts';
import type { Inheritance, SessionFlowFile } from './flow-file.ts';
import type { Packed, Run } from './packing.ts';

/** How far back to look for FlowFiles that fared alike. It only affects how many rows are stored. */
const groupsCompared = 8;

function haveLikeParents(left: Inheritance | undefined, right: Inheritance | undefined): boolean {
  if (left === right) return true;
  return left?.parents.length === 1 && right?.parents.length === 1 && left.parents[0]?.seed === right.parents[0]?.seed;
}

function fareAlike(left: SessionFlowFile, right: SessionFlowFile): boolean {
  return (
    left.relationship === right.relationship &&
    left.transit === right.transit &&
    (left.reason === undefined) === (right.reason === undefined) &&
    left.hasNewContent === right.hasNewContent &&
    (left.changes === undefined) === (right.changes === undefined) &&
    left.claim?.queue === right.claim?.queue &&
    haveLikeParents(left.inheritance, right.inheritance)
  );
}

function groupAlike(run: Run): Run[] {
  const [first] = run;
  if (run.every((flowFile) => fareAlike(first, flowFile))) return [run];

  const groups: Run[] = [];
  for (const flowFile of run) {
    let at = groups.length - 1;
    const lowest = Math.max(0, groups.length - groupsCompared);
    while (at >= lowest && !fareAlike((groups[at] as Run)[0], flowFile)) at--;

    if (at >= lowest) groups[at]?.push(flowFile);
    else groups.push([flowFile]);
  }
  return groups;
}

function bySeed(parents: readonly Identity[]): Parents[] {
  return [...Map.groupBy(parents, ({ seed }) => seed)].map(([seed, group]) => {
    const positions = [...new Set(group.map(({ position }) => position))];
    return { seed, positions: selectionOf(positions.sort((a, b) => a - b)) };
  });
}

/** For children that have one parent each, all of one seed. */
function oneParentEach(parents: readonly Identity[]): Parents[] {
  return bySeed(parents).map((all) => ({ ...all, ofEach: parents.map(({ position }) => position) }));
}

function parentsOf(group: Run): Parents[] | undefined {
  const { inheritance } = group[0];
  if (!inheritance?.parents.length) return undefined;
  if (group.every((child) => child.inheritance === inheritance)) return bySeed(inheritance.parents);
  return oneParentEach(group.map((child) => child.inheritance?.parents[0] as Identity));
}

function typesOf({ inheritance, transit, hasNewContent, changes }: SessionFlowFile, isEnd: boolean): EventType[] {
  const types: EventType[] = [];
  if (inheritance) {
    if (inheritance.parents.length > 0) types.push(inheritance.parents.length > 1 ? 'JOIN' : 'FORK');
    else if (transit?.type !== 'RECEIVE' && transit?.type !== 'FETCH') types.push('CREATE');
  } else {
    if (hasNewContent) types.push('CONTENT_MODIFIED');
    if (changes) types.push('ATTRIBUTES_MODIFIED');
  }

  if (transit) types.push(transit.type);
  if (isEnd) types.push('DROP');
  return types.length > 0 ? types : ['ROUTE'];
}

/** What provenance is told about FlowFiles that go to a connection, or with none, leave the flow. */
export function describeSteps(
  component: string,
  { run, entry: { layers, selection } }: Packed,
  destination?: string,
): Step[] {
  return groupAlike(run).map((group) => {
    const { seed, claim, relationship, transit, reason } = group[0];
    return {
      component,
      types: typesOf(group[0], destination === undefined),
      seed,
      selection: group === run ? selection : selectionOf(group.map(({ position }) => position)),
      batch: layers.batch.id,
      before: claim?.entry.overlay,
      after: layers.overlay?.id ?? null,
      connection: claim?.queue.id ?? destination,
      relationship: relationship || undefined,
      address: transit?.address,
      reasons: reason === undefined ? undefined : columnOf(group.map((flowFile) => flowFile.reason ?? null)),
      parents: parentsOf(group),
    };
  });
}

export function describeClones(component: string, { run, entry }: Packed, destination: string): Step {
  return {
    component,
    types: ['CLONE'],
    seed: entry.layers.birth.seed,
    selection: entry.selection,
    batch: entry.layers.batch.id,
    after: null,
    connection: destination,
    parents: oneParentEach(run),
  };
}
