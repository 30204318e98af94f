// Preloaded into each measured Node process. As the process ends, it adds a line on what all of its threads used.
// Plain JavaScript, or it would load the TypeScript stripper into each thread, and that would be measured too.
import { appendFileSync, existsSync, readFileSync } from 'node:fs';
import { isMainThread } from 'node:worker_threads';

function peakKilobytes() {
  // On Linux, maxRSS starts from the size of the parent.
  const status = existsSync('/proc/self/status') ? readFileSync('/proc/self/status', 'utf8') : '';
  return Number(/VmHWM:\s*(\d+)/.exec(status)?.[1] ?? process.resourceUsage().maxRSS);
}

const file = process.env.BENCH_USAGE_FILE;
if (file && isMainThread) {
  process.on('exit', () => {
    const { user, system } = process.cpuUsage();
    const usage = { cpuSeconds: (user + system) / 1e6, peakMegabytes: peakKilobytes() / 1024 };
    appendFileSync(file, `${JSON.stringify(usage)}\n`);
  });
}
