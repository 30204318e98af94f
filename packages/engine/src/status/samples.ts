import type { Sample } from '@millrace/flow';
import type { Scheduler } from '../scheduling/scheduler.ts';
import type { Store } from '../storage/store.ts';
import { processorFiguresOf, throughputOf } from './activity.ts';

const minuteLength = 60_000;
const minutesKept = 24 * 60;

type Figures = Omit<Sample, 'time'>;

function minuteNow(): number {
  return Math.floor(Date.now() / minuteLength);
}

/** A restart within a minute gives it a second sample. Sums add up, and the later depth stands. */
function merge(earlier: Figures, later: Figures): Figures {
  const merged = { ...later };
  for (const key of Object.keys(earlier) as (keyof Figures)[]) {
    if (key !== 'count' && key !== 'bytes') merged[key] = (earlier[key] ?? 0) + (later[key] ?? 0);
  }
  return merged;
}

/** A day of figures, a minute at a time. Minutes in which nothing moved or waited are not stored. */
export class Samples {
  readonly #store: Store;
  readonly #scheduler: Scheduler;
  #openMinute = minuteNow();

  constructor(store: Store, scheduler: Scheduler) {
    this.#store = store;
    this.#scheduler = scheduler;
  }

  /** Oldest first. */
  of(id: string): Sample[] {
    const first = minuteNow() - minutesKept;
    const samples: Sample[] = [];

    for (let minute = first; minute <= first + minutesKept; minute++) {
      const figures = this.#stored(minute, id);
      if (figures) samples.push({ time: minute * minuteLength, ...figures });
    }
    return samples;
  }

  /** Saves the open minute if it is over. Returns when the next will be. */
  async saveIfDue(): Promise<number> {
    if (minuteNow() !== this.#openMinute) await this.save();
    return (this.#openMinute + 1) * minuteLength;
  }

  async save(): Promise<void> {
    const { database, journal } = this.#store;
    const minute = this.#openMinute;
    this.#openMinute = minuteNow();

    const samples = this.#take();
    if (samples.size === 0) return;

    await journal.commit({
      write: () => {
        database.run('DELETE FROM samples WHERE minute < ?', minute - minutesKept);
        for (const [id, figures] of samples) {
          const earlier = this.#stored(minute, id);
          const json = JSON.stringify(earlier ? merge(earlier, figures) : figures);
          database.run('INSERT OR REPLACE INTO samples VALUES (?, ?, ?)', minute, id, json);
        }
      },
    });
  }

  #take(): Map<string, Figures> {
    const samples = new Map<string, Figures>();
    for (const [id, { ledger }] of this.#scheduler.processors) {
      const figures = ledger.counters.activity.takeSample();
      if (figures) samples.set(id, processorFiguresOf(figures));
    }

    for (const id of this.#scheduler.plan.wires.keys()) {
      const { count, bytes, activity } = this.#store.queues.get(id);
      const figures = activity.takeSample();
      if (figures || count > 0) samples.set(id, { ...throughputOf(figures ?? {}), count, bytes });
    }
    return samples;
  }

  #stored(minute: number, id: string): Figures | undefined {
    const sql = 'SELECT figures FROM samples WHERE minute = ? AND component = ?';
    const json = this.#store.database.value<string>(sql, minute, id);
    return json === undefined ? undefined : (JSON.parse(json) as Figures);
  }
}
