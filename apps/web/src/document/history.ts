import { applyChanges, type Change, ChangeError, diff, type Flow } from '@millrace/flow';

/** One step of editing, with the way back. */
export interface Step {
  label: string;
  forward: Change[];
  backward: Change[];
  /** The group that was open when it was made. */
  group?: string;
}

export interface History {
  done: Step[];
  undone: Step[];
}

export type Direction = 'edit' | 'undo' | 'redo';

const longestHistory = 200;

export function stepBetween(label: string, before: Flow, after: Flow): Step {
  return { label, forward: diff(before, after), backward: diff(after, before) };
}

export function reversed(step: Step): Step {
  return { ...step, forward: step.backward, backward: step.forward };
}

/** Undefined when the flow no longer has a place for the changes. */
export function applyIfPossible(flow: Flow, changes: readonly Change[]): Flow | undefined {
  try {
    return applyChanges(flow, changes);
  } catch (error) {
    if (error instanceof ChangeError) return undefined;
    throw error;
  }
}

/** Whether all that the step touches is still as the step found it, so that it overwrites nobody's work. */
export function fits(flow: Flow, step: Step): boolean {
  const rewound = applyIfPossible(flow, step.backward);
  return rewound !== undefined && diff(flow, rewound).length === 0;
}

/** The history once the server has taken a step. */
export function record({ done, undone }: History, direction: Direction, taken: Step): History {
  if (direction === 'undo') return { done: done.slice(0, -1), undone: [...undone, reversed(taken)] };
  if (direction === 'redo') return { done: [...done, taken], undone: undone.slice(0, -1) };

  // Replacing a stored secret changes nothing in the document, and so leaves nothing to undo.
  if (taken.forward.length === 0) return { done, undone };
  return { done: [...done, taken].slice(-longestHistory), undone: [] };
}
