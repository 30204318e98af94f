import { countOf } from '@millrace/flow';
import type { FlowPlan } from '../planning/plan.ts';
import { earliestEntered } from '../queues/entry.ts';
import type { Queue } from '../queues/queue.ts';
import { dropping, rework } from '../queues/rework.ts';
import { dataFolderId, type Reporter } from '../status/reporter.ts';
import type { Store } from '../storage/store.ts';

const lowSpaceCheck = 1000;
/** A queue never hands out an expired FlowFile, so dropping them can wait for more to gather. */
const expiryInterval = 500;

/** Frees the files that only work which was rolled back had used, and keeps an eye on the disk. */
export async function watchSpace({ space, segments, journal }: Store): Promise<number | undefined> {
  if (segments.hasFinished) await journal.commit({ write() {} });
  await space.measure();
  return space.isLow ? Date.now() + lowSpaceCheck : undefined;
}

/** Near a full disk, history makes way for data that is still queued. */
export async function trimHistory(
  { history, journal, space }: Store,
  { provenance }: FlowPlan,
): Promise<number | undefined> {
  const caps = space.isLow
    ? { ...provenance, maxContentSize: 0, maxSize: Math.min(provenance.maxSize, space.reserve / 4) }
    : provenance;
  if (!history.exceeds(caps)) return undefined;

  await journal.commit({ write: () => history.trim(caps) });
  return Date.now();
}

export async function trimDeadLetters(
  store: Store,
  { deadLetters: cap }: FlowPlan,
  reporter: Reporter,
): Promise<number | undefined> {
  const queue = store.queues.deadLetters;
  // The newest stays however large it is, or nobody would ever see it.
  const isOverSize = queue.bytes > cap.bytes && (queue.count > 1 || cap.bytes === 0);
  if (queue.count <= cap.count && !isOverSize) return undefined;

  const claims = queue.take(
    queue.count > cap.count
      ? { count: Math.min(queue.count - cap.count, 10_000), bytes: Infinity }
      : { count: Math.min(Math.max(queue.count - 1, 1), 10_000), bytes: queue.bytes - cap.bytes },
  );
  // Whoever has claimed the rest will commit, which brings this chore back.
  if (claims.length === 0) return undefined;

  try {
    await store.queues.commit(dropping('DROP', 'The dead letters had reached their cap.')(claims));
  } catch (error) {
    for (const claim of claims) queue.release(claim);
    throw error;
  }

  const count = claims.reduce((sum, claim) => sum + claim.count, 0);
  const message =
    'The oldest dead letters were dropped, since the list is full. Replay or drop some, or raise its cap under deadLetters.';
  reporter.report(dataFolderId, 'error', message, count);
  return Date.now();
}

function expireIn(store: Store, queue: Queue, signal: AbortSignal): Promise<number> {
  return rework(store, {
    queue,
    signal,
    entries: store.entries.enteredBy(queue.id, Date.now() - queue.expiration),
    choose(entry) {
      const expired = queue.expired(entry);
      if (expired.length > 0) return expired;

      // Its oldest FlowFiles have left, so there is no need to look again until the rest are as old.
      store.entries.setEarliestEntered(entry.id, earliestEntered(queue.layersOf(entry), entry.selection));
      return [];
    },
    moveOf: dropping('EXPIRE', 'It was older than the expiration of its connection.'),
  });
}

export async function expire(
  store: Store,
  { wires }: FlowPlan,
  reporter: Reporter,
  signal: AbortSignal,
): Promise<number> {
  let next = Number.POSITIVE_INFINITY;

  for (const { id, expiration } of wires.values().filter((wire) => wire.expiration > 0)) {
    const count = await expireIn(store, store.queues.get(id), signal);
    if (count > 0) reporter.report(id, 'warning', `${countOf(count, 'FlowFile')} expired.`, count);
    next = Math.min(next, (store.entries.earliestEntered(id) ?? Infinity) + expiration);
  }
  return Math.max(next, Date.now() + expiryInterval);
}
