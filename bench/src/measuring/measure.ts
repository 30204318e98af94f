import { execFile } from 'node:child_process';
import { mkdir, mkdtemp, readFile, rm } from 'node:fs/promises';
import { join } from 'node:path';
import { promisify } from 'node:util';

export interface Usage {
  seconds: number;
  cpuSeconds: number;
  peakMegabytes: number;
}

const projectRoot = join(import.meta.dirname, '../../..');

// Not the system's temporary folder, which may be in memory, where a sync costs nothing.
const scratchRoot = join(projectRoot, '.millrace');

/** Runs Node in the project's root, from launch to exit. `argumentsFor` gets an empty folder on disk for its data. */
export async function measureNode(argumentsFor: (folder: string) => string[]): Promise<Usage> {
  await mkdir(scratchRoot, { recursive: true });
  const scratch = await mkdtemp(join(scratchRoot, 'bench-'));
  const usageFile = join(scratch, 'usage.jsonl');
  const env = {
    ...process.env,
    NODE_OPTIONS: `${process.env.NODE_OPTIONS ?? ''} --import=${import.meta.resolve('./record-usage.js')}`,
    BENCH_USAGE_FILE: usageFile,
  };

  try {
    const start = performance.now();
    await promisify(execFile)(process.execPath, argumentsFor(join(scratch, 'data')), { cwd: projectRoot, env });
    const usage = { seconds: (performance.now() - start) / 1000, cpuSeconds: 0, peakMegabytes: 0 };

    // A launcher and the process that it hands over to both count.
    for (const line of (await readFile(usageFile, 'utf8')).trim().split('\n')) {
      const { cpuSeconds, peakMegabytes } = JSON.parse(line) as Omit<Usage, 'seconds'>;
      usage.cpuSeconds += cpuSeconds;
      usage.peakMegabytes += peakMegabytes;
    }
    return usage;
  } finally {
    await rm(scratch, { recursive: true, force: true });
  }
}

/** Runs a flow to its end with the command as it is shipped. */
export function measureFlow(flow: string, parameters: Record<string, string>): Promise<Usage> {
  const options = Object.entries(parameters).flatMap(([name, value]) => ['--param', `${name}=${value}`]);
  return measureNode((data) => [
    'apps/cli/bin/millrace.js',
    'run',
    flow,
    '--once',
    '--data',
    data,
    ...options,
    '--json',
  ]);
}
