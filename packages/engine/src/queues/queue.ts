import type { Layers } from '../batches/layers.ts';
import { appendPosition, positionsOf, type Selection, subtract, union } from '../batches/selection.ts';
import type { Sheets } from '../batches/sheets.ts';
import { sizeOf } from '../content/slices.ts';
import type { Amount, Entries, EntryRow, NewEntry, QueueTotals } from './entries.ts';

/** FlowFiles that a session has taken. They stay in the queue, hidden from others, until it commits. */
export interface Claim extends Amount {
  readonly queue: Queue;
  readonly entry: number;
  readonly selection: Selection;
}

export interface ReadableClaim extends Claim {
  readonly layers: Layers;
}

/** A durable first-in first-out queue. Memory holds only its totals and what is claimed; the entries stay on disk. */
export class Queue implements Amount {
  readonly id: string;
  /** What is committed, claimed or not. */
  count = 0;
  bytes = 0;
  /** What commits that are still being synced will add. */
  readonly arriving: Amount = { count: 0, bytes: 0 };
  /** When the next penalty ends. */
  nextDue: number | undefined;
  /** Called when FlowFiles arrive, leave or come back. */
  onChange: () => void = () => {};

  readonly #entries: Entries;
  readonly #sheets: Sheets;
  readonly #claimed = new Map<number, Selection>();
  #claimedCount = 0;
  #penalizedCount = 0;
  /** Later entries are in the table already, but not yet synced. */
  #lastDurableId: number;

  constructor(id: string, entries: Entries, sheets: Sheets, totals?: QueueTotals) {
    this.id = id;
    this.#entries = entries;
    this.#sheets = sheets;
    this.#lastDurableId = totals ? entries.lastId() : 0;
    this.count = totals?.count ?? 0;
    this.bytes = totals?.bytes ?? 0;
    this.#penalizedCount = totals?.penalized ?? 0;
    this.nextDue = totals?.nextDue ?? undefined;
  }

  get hasReady(): boolean {
    return this.count > this.#claimedCount + this.#penalizedCount || (this.nextDue ?? Infinity) <= Date.now();
  }

  /** Claims the oldest FlowFiles within the limits, and at least one if any is ready. */
  take(limits: Amount): ReadableClaim[] {
    this.#liftPenalties(Date.now());

    const claims: ReadableClaim[] = [];
    const taken: Amount = { count: 0, bytes: 0 };

    for (const entry of this.#entries.ready(this.id, this.#lastDurableId)) {
      const available = this.#availableIn(entry);
      if (available.length === 0) continue;

      const claim = this.#measure(entry, available, taken, limits);
      if (claim.count > 0) claims.push(claim);
      taken.count += claim.count;
      taken.bytes += claim.bytes;
      if (taken.count >= limits.count || claim.selection.at(-1) !== available.at(-1)) break;
    }

    // Only now, so that a failure to read a sheet leaves nothing claimed.
    for (const claim of claims) this.#hold(claim);
    return claims;
  }

  /** Claims whole entries, penalised or not, without reading their FlowFiles. */
  takeEntries(limit: number, upToId: number): Claim[] {
    this.#liftPenalties(Number.MAX_SAFE_INTEGER);

    const claims: Claim[] = [];
    for (const entry of this.#entries.ready(this.id, Math.min(upToId, this.#lastDurableId))) {
      const selection = this.#availableIn(entry);
      if (selection.length === 0) continue;

      const { id, count, bytes } = entry;
      const whole = { queue: this, entry: id, selection, count, bytes };
      const unlimited = { count: Infinity, bytes: Infinity };
      claims.push(this.#claimed.has(id) ? this.#measure(entry, selection, { count: 0, bytes: 0 }, unlimited) : whole);
      if (claims.length >= limit) break;
    }

    for (const claim of claims) this.#hold(claim);
    return claims;
  }

  /** The claimed FlowFiles can be taken again, in their old place. */
  release(claim: Claim): void {
    const stillClaimed = subtract(this.#claimed.get(claim.entry) ?? [], claim.selection);
    if (stillClaimed.length > 0) this.#claimed.set(claim.entry, stillClaimed);
    else this.#claimed.delete(claim.entry);

    this.#claimedCount -= claim.count;
    this.onChange();
  }

  /** A synced commit has taken the claimed FlowFiles out. */
  removed(claim: Claim): void {
    this.count -= claim.count;
    this.bytes -= claim.bytes;
    this.release(claim);
  }

  /** A synced commit has added the entry. */
  added(id: number, entry: NewEntry): void {
    this.#lastDurableId = id;
    this.count += entry.count;
    this.bytes += entry.bytes;
    if (entry.notBefore > 0) {
      this.#penalizedCount += entry.count;
      this.nextDue = Math.min(this.nextDue ?? Infinity, entry.notBefore);
    }
    this.onChange();
  }

  #availableIn(entry: EntryRow): Selection {
    return subtract(JSON.parse(entry.selection) as Selection, this.#claimed.get(entry.id) ?? []);
  }

  /** The front of `available` that fits in the limits on top of what is taken already. */
  #measure(entry: EntryRow, available: Selection, taken: Amount, limits: Amount): ReadableClaim {
    const layers = this.#sheets.layers(entry.batch, entry.overlay);
    const fitsWhole = taken.count + entry.count <= limits.count && taken.bytes + entry.bytes <= limits.bytes;
    if (fitsWhole && !this.#claimed.has(entry.id)) {
      return { queue: this, entry: entry.id, layers, selection: available, count: entry.count, bytes: entry.bytes };
    }

    const selection: number[] = [];
    let count = 0;
    let bytes = 0;

    for (const position of positionsOf(available, limits.count - taken.count)) {
      const size = sizeOf(layers.content(position));
      const isFirst = taken.count + count === 0;
      if (!isFirst && taken.bytes + bytes + size > limits.bytes) break;

      appendPosition(selection, position);
      count++;
      bytes += size;
    }
    return { queue: this, entry: entry.id, layers, selection, count, bytes };
  }

  #hold(claim: Claim): void {
    this.#claimed.set(claim.entry, union(this.#claimed.get(claim.entry) ?? [], claim.selection));
    this.#claimedCount += claim.count;
  }

  /** This write needs no sync: if it is lost, the penalty is found to be over once more. */
  #liftPenalties(time: number): void {
    if (this.nextDue === undefined || this.nextDue > time) return;

    const { lifted, nextDue } = this.#entries.liftPenalties(this.id, time, this.#lastDurableId);
    this.#penalizedCount -= lifted;
    this.nextDue = nextDue ?? undefined;
  }
}
