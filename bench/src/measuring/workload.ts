import type { Result } from './compare.ts';

export interface Goal {
  wanted: string;
  measured: string;
  isMet: boolean;
}

export interface Workload {
  title: string;
  /** Starts what it needs and stops it again. Throws if a contender fails or its output is wrong. */
  run(size: { rows: number; rounds: number }): Promise<{ results: Result[]; goals: Goal[] }>;
}
