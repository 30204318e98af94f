import type { Change } from '../document/changes.ts';
import { sections } from '../document/flow.ts';

export interface Problem {
  /** An error keeps its component from running; a warning does not. */
  severity: 'error' | 'warning';
  /**
   * Where the cause is, such as `['processors', 'split', 'properties', 'Line Split Count']` or
   * `['processors', 'split', 'relationships', 'failure']`. Empty for the flow as a whole.
   */
  path: string[];
  message: string;
  fix?: { label: string; changes: Change[] };
}

/** The id of what a problem is about, unless that is the flow as a whole. */
export function problemSubject({ path: [section, id] }: Pick<Problem, 'path'>): string | undefined {
  return sections.some((candidate) => candidate === section) ? id : undefined;
}
