import type { Usage } from './measure.ts';

export interface Contender {
  name: string;
  run(): Promise<Usage>;
}

export interface Spread {
  median: number;
  least: number;
  most: number;
}

export interface Result {
  name: string;
  rowsPerSecond: Spread;
  cpuSeconds: Spread;
  peakMegabytes: Spread;
}

/**
 * Runs the contenders in turn, round after round, so that a change in the machine's load falls on all alike. A first
 * round warms the caches and is not counted. `verify` follows each run, off the clock, and throws at wrong output.
 */
export async function compare<Key extends string>(
  contenders: Record<Key, Contender>,
  { rows, rounds, verify }: { rows: number; rounds: number; verify(name: string): Promise<void> },
): Promise<Record<Key, Result>> {
  const entries = Object.entries<Contender>(contenders).map(([key, contender]) => ({
    key,
    contender,
    usages: [] as Usage[],
  }));

  for (let round = 0; round <= rounds; round++) {
    for (const { contender, usages } of round % 2 === 0 ? entries : entries.toReversed()) {
      const usage = await contender.run();
      await verify(contender.name);
      if (round > 0) usages.push(usage);
      console.error(`  ${round > 0 ? `round ${round}` : 'warm-up'}: ${contender.name}, ${usage.seconds.toFixed(2)} s`);
    }
  }

  const results = entries.map(({ key, contender, usages }) => [key, resultOf(contender.name, usages, rows)]);
  return Object.fromEntries(results);
}

function resultOf(name: string, usages: readonly Usage[], rows: number): Result {
  return {
    name,
    rowsPerSecond: spreadOf(usages.map((usage) => rows / usage.seconds)),
    cpuSeconds: spreadOf(usages.map((usage) => usage.cpuSeconds)),
    peakMegabytes: spreadOf(usages.map((usage) => usage.peakMegabytes)),
  };
}

export function spreadOf(values: readonly number[]): Spread {
  const sorted = values.toSorted((a, b) => a - b);
  const middle = sorted.slice(Math.floor((sorted.length - 1) / 2), Math.floor(sorted.length / 2) + 1);
  return {
    median: middle.reduce((sum, value) => sum + value) / middle.length,
    least: Math.min(...values),
    most: Math.max(...values),
  };
}
