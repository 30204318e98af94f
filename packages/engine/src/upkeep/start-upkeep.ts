import { messageOf } from '@millrace/sdk';
import type { Facilities } from '../scheduling/runtime.ts';
import type { Scheduler } from '../scheduling/scheduler.ts';
import { describeLowSpace } from '../status/reasons.ts';
import { dataFolderId } from '../status/reporter.ts';
import type { Samples } from '../status/samples.ts';
import { expire, trimDeadLetters, trimHistory, watchSpace } from './chores.ts';
import { Compaction } from './compaction.ts';
import { Repacking } from './repacking.ts';
import { type Chore, Upkeep } from './upkeep.ts';

/** Emptying the log holds the thread for a moment, and a busy flow would only fill it again. */
const idleAfter = 10_000;

export function startUpkeep({ store, reporter }: Facilities, scheduler: Scheduler, samples: Samples): Upkeep {
  const log = reporter.loggerFor(dataFolderId);
  const report = (error: unknown): void => log.error(`Tidying up failed: ${messageOf(error)}`);
  const repacking = new Repacking(store);
  const compaction = new Compaction(store, reporter);

  let idleAt: number | undefined;
  async function emptyLogWhenIdle(): Promise<number | undefined> {
    if (idleAt === undefined || idleAt > Date.now()) return idleAt;
    idleAt = undefined;
    store.database.emptyLog();
    return undefined;
  }

  // Each frees something for the next.
  const chores: Chore[] = [
    (signal) => expire(store, scheduler.plan, reporter, signal),
    () => trimDeadLetters(store, scheduler.plan, reporter),
    (signal) => repacking.step(signal),
    () => trimHistory(store, scheduler.plan),
    () => compaction.step(),
    () => watchSpace(store),
    () => samples.saveIfDue(),
    emptyLogWhenIdle,
  ];
  const upkeep = new Upkeep(chores, report);

  store.journal.onSynced = (sweepError) => {
    if (sweepError) report(sweepError);
    idleAt = Date.now() + idleAfter;
    upkeep.request();
  };
  store.segments.onUnpinned = () => upkeep.request();

  store.space.onChange = () => {
    if (store.space.isLow) log.warn(`The disk is nearly full: ${describeLowSpace(store.space)}`);
    scheduler.wakeAll();
    upkeep.request(Date.now());
  };
  if (store.space.isLow) store.space.onChange();
  return upkeep;
}
