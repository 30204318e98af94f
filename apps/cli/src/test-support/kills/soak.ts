import { mkdtemp, rm } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { killOften } from './kill-often.ts';

const [seed, kills] = process.argv.slice(2).map(Number);
const folder = await mkdtemp(join(tmpdir(), 'millrace-kills-'));
const began = performance.now();

try {
  const { inCommit, betweenCommits, beforeWork, lines } = await killOften(folder, seed, kills);
  console.log(`
The real process, killed ${kills} times in ${Math.round((performance.now() - began) / 1000)} s
${String(inCommit).padStart(11)} while the loop held FlowFiles that it had not yet committed
${String(betweenCommits).padStart(11)} between two commits of the loop
${String(beforeWork).padStart(11)} while starting
Each of ${lines.toLocaleString('en')} lines arrived exactly once in both branches.`);
  await rm(folder, { recursive: true });
} catch (error) {
  console.error(`FAILED: the kills with seed ${seed}. The data folder is kept in ${folder}\n${error.stack}`);
  process.exitCode = 1;
}
