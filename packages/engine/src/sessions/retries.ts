import type { ProcessorPlan, RetryPlan } from '../planning/plan.ts';
import { SessionFlowFile } from './flow-file.ts';
import type { Part } from './part.ts';

/** The attribute that counts a FlowFile's retries at one processor. */
export function retryCounter(processor: string): string {
  return `retryCount.${processor}`;
}

export interface Retries {
  /** The inputs that go back to their queues, in the order in which they were taken. */
  readonly inputs: SessionFlowFile[];
  /** Those, and all that was made from them. */
  readonly undone: ReadonlySet<SessionFlowFile>;
  /** For how many milliseconds the processor must rest. */
  readonly pause: number;
  /** Why the first of them is retried. */
  readonly reason: string | undefined;
}

export const noRetries: Retries = { inputs: [], undone: new Set(), pause: 0, reason: undefined };

function parentsOf({ inheritance }: SessionFlowFile): SessionFlowFile[] {
  return (inheritance?.parents ?? []).filter((parent) => parent instanceof SessionFlowFile);
}

/** All that is connected to the FlowFile by parents and children, which is undone together or not at all. */
function familyOf(
  member: SessionFlowFile,
  children: ReadonlyMap<SessionFlowFile, SessionFlowFile[]>,
): Set<SessionFlowFile> {
  const family = new Set([member]);
  for (const flowFile of family) {
    for (const relative of [...parentsOf(flowFile), ...(children.get(flowFile) ?? [])]) family.add(relative);
  }
  return family;
}

function childrenIn({ created }: Part): Map<SessionFlowFile, SessionFlowFile[]> {
  const children = new Map<SessionFlowFile, SessionFlowFile[]>();
  for (const child of created) {
    for (const parent of parentsOf(child)) {
      const siblings = children.get(parent) ?? [];
      children.set(parent, siblings);
      siblings.push(child);
    }
  }
  return children;
}

function retriesSoFar({ layers, position }: SessionFlowFile, counter: string): number {
  return Number(layers?.cell(counter, position)) || 0;
}

function findUndone(
  part: Part,
  taken: readonly SessionFlowFile[],
  retry: RetryPlan,
  counter: string,
): Set<SessionFlowFile> {
  const undone = new Set<SessionFlowFile>();
  const triggers = part.transferred.filter(({ relationship = '' }) => retry.relationships.has(relationship));
  if (triggers.length === 0) return undone;

  const children = childrenIn(part);
  const inputs = new Set(taken);
  const judged = new Set<SessionFlowFile>();

  for (const trigger of triggers.values().filter((flowFile) => !judged.has(flowFile))) {
    const family = [...familyOf(trigger, children)];
    // A family without an input has no queue to go back to.
    const roots = family.filter((flowFile) => inputs.has(flowFile));
    const hasRetriesLeft = roots.length > 0 && roots.every((root) => retriesSoFar(root, counter) < retry.count);

    for (const flowFile of family) {
      judged.add(flowFile);
      if (hasRetriesLeft) undone.add(flowFile);
    }
  }
  return undone;
}

/** Takes out of the part whatever must be tried again, and readies its inputs to go back as they came. */
export function withdrawRetries(part: Part, taken: readonly SessionFlowFile[], plan: ProcessorPlan): Retries {
  const { retry } = plan;
  if (!retry) return noRetries;

  const counter = retryCounter(plan.id);
  const undone = findUndone(part, taken, retry, counter);
  const reason = undone.values().find((flowFile) => flowFile.reason !== undefined)?.reason;
  if (undone.size > 0) part.undo(undone);

  for (const flowFile of part.transferred) {
    if (flowFile.cell(counter) !== null) flowFile.change({ [counter]: null });
  }

  const inputs = taken.filter((flowFile) => undone.has(flowFile));
  let pause = 0;
  for (const input of inputs) {
    const done = retriesSoFar(input, counter);
    const base = retry.backOff === 'yield' ? plan.yield : plan.penalty;
    const wait = Math.min(base * 2 ** Math.min(done, 50), retry.maxBackOff);

    input.discardChanges();
    input.change({ [counter]: done + 1 });
    if (retry.backOff === 'yield') pause = Math.max(pause, wait);
    else input.penalty = wait;
  }
  return { inputs, undone, pause, reason };
}
