import { existsSync, mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { Life } from './life.ts';
import { Model } from './model.ts';
import { Random } from './random.ts';
import { SimulatedDisk } from './simulated-disk.ts';

/** Syncs are simulated, so real ones would only cost time. */
const scratch = existsSync('/dev/shm') ? '/dev/shm' : tmpdir();
const lives = 3;

/**
 * Takes a new data folder through several lives of random work and faults, and throws if the store and the model ever
 * disagree. It adds what happened to `counts`. It sets the clock, so only one can run at a time.
 */
export async function runHistory(seed, { counts = {}, ignoredSync } = {}) {
  const random = new Random(seed);
  const folder = mkdtempSync(join(scratch, 'millrace-model-'));
  const history = {
    folder,
    random,
    model: new Model(),
    disk: new SimulatedDisk(folder, random, ignoredSync),
    now: Date.UTC(2026, 0),
    segmentSize: random.pick([100, 400, 4000]),
    checkpointPages: random.pick([40, 100, 200]),
    caps: {
      maxAge: Infinity,
      maxSize: random.pick([0, 5000, Infinity]),
      maxContentSize: random.pick([0, 2000, Infinity]),
    },
    count(what, amount = 1) {
      counts[what] = (counts[what] ?? 0) + amount;
    },
  };

  const realNow = Date.now;
  Date.now = () => history.now;
  try {
    for (let left = lives; left > 0; left--) {
      const ending = random.pick(['restarts', 'kills', 'power cuts', 'power cuts']);
      await new Life(history).live(random.oneIn(8) ? 0 : 1 + random.below(20), ending);
      history.count(ending);
    }
    await new Life(history).live(0, 'restarts');
  } catch (cause) {
    throw new Error(`History ${seed} failed: ${cause.message}\nRun it alone: npm run soak -- --history ${seed}`, {
      cause,
    });
  } finally {
    Date.now = realNow;
    rmSync(folder, { recursive: true, force: true });
  }
}
