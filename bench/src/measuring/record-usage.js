// Preloaded into each measured Node process. It tells what all of its threads used: in a file as it ends, or when asked.
// Plain JavaScript, or it would load the TypeScript stripper into each thread, and that would be measured too.
import { appendFileSync, existsSync, readFileSync } from 'node:fs';
import { isMainThread } from 'node:worker_threads';

function peakKilobytes() {
  // On Linux, maxRSS starts from the size of the parent.
  const status = existsSync('/proc/self/status') ? readFileSync('/proc/self/status', 'utf8') : '';
  return Number(/VmHWM:\s*(\d+)/.exec(status)?.[1] ?? process.resourceUsage().maxRSS);
}

function usage() {
  const { user, system } = process.cpuUsage();
  return { cpuSeconds: (user + system) / 1e6, peakMegabytes: peakKilobytes() / 1024 };
}

const file = process.env.BENCH_USAGE_FILE;
if (file && isMainThread) process.on('exit', () => appendFileSync(file, `${JSON.stringify(usage())}\n`));

if (isMainThread && process.channel) {
  process.on('message', () => process.send?.(usage()));
  process.channel.unref();
}
