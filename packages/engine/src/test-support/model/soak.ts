import { availableParallelism } from 'node:os';
import { isMainThread, parentPort, Worker, workerData } from 'node:worker_threads';
import { runHistory } from './history.ts';

const mostFailures = 5;

/** Each thread takes the next seed from a shared counter. */
async function work({ next, last }) {
  const counts = {};
  const failures = [];

  while (failures.length < mostFailures) {
    const seed = Atomics.add(next, 0, 1);
    if (seed > last) break;

    await runHistory(seed, { counts }).catch((error) => {
      console.error(`${error.message}\n${last === seed ? error.cause.stack : ''}`);
      failures.push(seed);
    });
    counts.histories = (counts.histories ?? 0) + 1;
    if (seed % 1000 === 0) console.log(`History ${seed}`);
  }
  parentPort.postMessage({ counts, failures });
}

async function soak(first, count) {
  const began = performance.now();
  const next = new Int32Array(new SharedArrayBuffer(4)).fill(first);
  const threads = Array.from({ length: Math.min(availableParallelism(), count) }, () => {
    const thread = new Worker(import.meta.filename, { workerData: { next, last: first + count - 1 } });
    return new Promise((resolve, reject) => thread.on('message', resolve).on('error', reject));
  });
  const results = await Promise.all(threads);

  const totals = {};
  for (const { counts } of results) {
    for (const [what, amount] of Object.entries(counts)) totals[what] = (totals[what] ?? 0) + amount;
  }
  const failures = results.flatMap((result) => result.failures);

  console.log(`\nThe store against its model, in ${Math.round((performance.now() - began) / 1000)} s`);
  for (const what of Object.keys(totals).sort()) console.log(totals[what].toLocaleString('en').padStart(11), what);
  console.log(failures.length > 0 ? `FAILED: histories ${failures.join(', ')}` : 'They agreed in every history.');
  process.exitCode = failures.length > 0 ? 1 : 0;
}

if (isMainThread) await soak(...process.argv.slice(2).map(Number));
else await work(workerData);
