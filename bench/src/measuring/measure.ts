import { execFile } from 'node:child_process';
import { readFile } from 'node:fs/promises';
import { join } from 'node:path';
import { promisify } from 'node:util';
import { makeScratch, projectRoot } from './scratch.ts';

export interface Usage {
  seconds: number;
  cpuSeconds: number;
  peakMegabytes: number;
}

export const command = 'apps/cli/bin/millrace.js';

export const measuringOptions = `${process.env.NODE_OPTIONS ?? ''} --import=${import.meta.resolve('./record-usage.js')}`;

/** Runs Node in the project's root, from launch to exit. `argumentsFor` gets an empty folder on disk for its data. */
export async function measureNode(argumentsFor: (folder: string) => string[]): Promise<Usage> {
  await using scratch = await makeScratch();
  const usageFile = join(scratch.path, 'usage.jsonl');
  const env = { ...process.env, NODE_OPTIONS: measuringOptions, BENCH_USAGE_FILE: usageFile };

  const start = performance.now();
  await promisify(execFile)(process.execPath, argumentsFor(join(scratch.path, 'data')), { cwd: projectRoot, env });
  const usage = { seconds: (performance.now() - start) / 1000, cpuSeconds: 0, peakMegabytes: 0 };

  // A launcher and the process that it hands over to both count.
  for (const line of (await readFile(usageFile, 'utf8')).trim().split('\n')) {
    const { cpuSeconds, peakMegabytes } = JSON.parse(line) as Omit<Usage, 'seconds'>;
    usage.cpuSeconds += cpuSeconds;
    usage.peakMegabytes += peakMegabytes;
  }
  return usage;
}

/** Runs a flow to its end with the command as it is shipped. */
export function measureFlow(flow: string, parameters: Record<string, string>): Promise<Usage> {
  const options = Object.entries(parameters).flatMap(([name, value]) => ['--param', `${name}=${value}`]);
  return measureNode((data) => [command, 'run', flow, '--once', '--data', data, ...options, '--json']);
}
