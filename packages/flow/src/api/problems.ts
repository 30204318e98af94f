import type { Change } from '../document/changes.ts';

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

/** The id of the service, processor or connection that a problem is about. */
export function problemSubject(problem: Problem): string | undefined {
  return problem.path[0] === 'parameters' ? undefined : problem.path[1];
}
