import type { Layers } from '../batches/layers.ts';
import {
  appendPosition,
  countIn,
  filterSelection,
  positionsOf,
  type Selection,
  subtract,
  union,
} from '../batches/selection.ts';
import type { Sheets } from '../batches/sheets.ts';
import { sizeOf } from '../content/slices.ts';
import { Activity } from '../status/activity.ts';
import type { Entries } from './entries.ts';
import { type Amount, type Entry, entryOf, type NewEntry } from './entry.ts';
import { Ordering } from './ordering.ts';

/** FlowFiles that someone has taken. They stay in the queue, hidden from others, until a commit takes them out. */
export interface Claim extends Amount {
  readonly queue: Queue;
  /** As it was when they were claimed. */
  readonly entry: Entry;
  readonly selection: Selection;
}

export interface ReadableClaim extends Claim {
  readonly layers: Layers;
}

/** A durable queue. Memory holds only its totals and what is claimed; the entries stay on disk. */
export class Queue implements Amount {
  readonly id: string;
  /** What is committed, claimed or not. */
  count: number;
  bytes: number;
  claimedCount = 0;
  /** What commits that are still being synced will add. */
  readonly arriving: Amount = { count: 0, bytes: 0 };
  /** When the next penalty ends. */
  nextDue: number | undefined;
  ordering = new Ordering([]);
  /** For how many milliseconds after it entered the flow a FlowFile may be taken. 0 is for ever. */
  expiration = 0;
  readonly activity = new Activity();
  /** Called when FlowFiles arrive, leave or come back. */
  onChange: () => void = () => {};

  readonly #entries: Entries;
  readonly #sheets: Sheets;
  readonly #claimed = new Map<number, Selection>();

  constructor(id: string, entries: Entries, sheets: Sheets, { count, bytes }: Amount) {
    this.id = id;
    this.#entries = entries;
    this.#sheets = sheets;
    this.count = count;
    this.bytes = bytes;
    this.nextDue = count > 0 ? entries.nextDue(id) : undefined;
  }

  get hasReady(): boolean {
    if (this.count === this.claimedCount) return false;
    if (this.nextDue === undefined || this.nextDue <= Date.now()) return true;
    return this.#entries.ready(this.id).some((entry) => this.unclaimed(entry).length > 0);
  }

  layersOf({ batch, overlay }: Entry): Layers {
    return this.#sheets.layers(batch, overlay);
  }

  unclaimed(entry: Entry): Selection {
    return subtract(entry.selection, this.#claimed.get(entry.id) ?? []);
  }

  expired(entry: Entry): Selection {
    const latest = Date.now() - this.expiration;
    if (this.expiration === 0 || entry.entered > latest) return [];

    const layers = this.layersOf(entry);
    return filterSelection(entry.selection, (position) => layers.birthTime('entered', position) <= latest);
  }

  /** Claims the first FlowFiles within the limits, and at least one if any is ready. */
  take(limits: Amount): ReadableClaim[] {
    this.liftPenalties();

    const claims: ReadableClaim[] = [];
    const taken: Amount = { count: 0, bytes: 0 };

    for (const entry of this.#entries.ready(this.id)) {
      const available = subtract(this.unclaimed(entry), this.expired(entry));
      if (available.length === 0) continue;

      const claim = this.#front(entry, available, taken, limits);
      if (claim.count > 0) claims.push(claim);
      taken.count += claim.count;
      taken.bytes += claim.bytes;
      if (taken.count >= limits.count || claim.selection.at(-1) !== available.at(-1)) break;
    }

    // Only now, so that a failure to read a sheet leaves nothing claimed.
    for (const claim of claims) this.#hold(claim);
    return claims;
  }

  /** Claims those of the wanted FlowFiles that nobody has. The entry must have been read since the last `await`. */
  claim(entry: Entry, wanted: Selection): Claim | undefined {
    const selection = subtract(wanted, this.#claimed.get(entry.id) ?? []);
    if (selection.length === 0) return undefined;

    // A whole entry's size is known without reading its sheets.
    const { count, bytes } = countIn(selection) === entry.count ? entry : entryOf(this.layersOf(entry), selection);
    const claim = { queue: this, entry, selection, count, bytes };
    this.#hold(claim);
    return claim;
  }

  /** The claimed FlowFiles can be taken again, in their old place. */
  release(claim: Claim): void {
    const { id } = claim.entry;
    const stillClaimed = subtract(this.#claimed.get(id) ?? [], claim.selection);
    if (stillClaimed.length > 0) this.#claimed.set(id, stillClaimed);
    else this.#claimed.delete(id);

    this.claimedCount -= claim.count;
    this.onChange();
  }

  /** A synced commit has added the entry. */
  added({ count, bytes, notBefore, arrival }: NewEntry): void {
    this.count += count;
    this.bytes += bytes;
    if (notBefore > 0) this.nextDue = Math.min(this.nextDue ?? Infinity, notBefore);

    // FlowFiles that come back to their place have neither arrived nor left.
    this.activity.add(arrival === undefined ? { in: count, bytesIn: bytes } : { out: -count, bytesOut: -bytes });
    this.onChange();
  }

  /** A synced commit has taken the claimed FlowFiles out. */
  removed(claim: Claim): void {
    this.count -= claim.count;
    this.bytes -= claim.bytes;
    if (claim.entry.notBefore > 0) this.nextDue = this.#entries.nextDue(this.id);

    this.activity.add({ out: claim.count, bytesOut: claim.bytes });
    this.release(claim);
  }

  /** The front of `available` that fits in the limits on top of what is taken already. */
  #front(entry: Entry, available: Selection, taken: Amount, limits: Amount): ReadableClaim {
    const layers = this.layersOf(entry);
    const fitsWhole = taken.count + entry.count <= limits.count && taken.bytes + entry.bytes <= limits.bytes;
    if (fitsWhole && countIn(available) === entry.count) {
      return { queue: this, entry, layers, selection: available, count: entry.count, bytes: entry.bytes };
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
    return { queue: this, entry, layers, selection, count, bytes };
  }

  #hold({ entry, selection, count }: Claim): void {
    this.#claimed.set(entry.id, union(this.#claimed.get(entry.id) ?? [], selection));
    this.claimedCount += count;
  }

  /** Puts FlowFiles whose penalty is over back in their place. */
  liftPenalties(): void {
    const now = Date.now();
    if (this.nextDue === undefined || this.nextDue > now) return;

    this.#entries.liftPenalties(this.id, now);
    this.nextDue = this.#entries.nextDue(this.id);
  }
}
