export type { Output, RunnerOptions } from './bench.ts';
export { type Runner, startRunner } from './runner.ts';
export { until } from './until.ts';
