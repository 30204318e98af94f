import type { Prioritizer } from '@millrace/flow';
import type { Layers } from '../batches/layers.ts';
import { positionsOf, selectionOf } from '../batches/selection.ts';
import { entryOf, type NewEntry } from './entry.ts';

const latestTime = 2 ** 48 - 1;
const longestPriority = 256;

type Ranker = (layers: Layers, position: number) => string;

function hex(value: number | bigint, digits: number): string {
  return value.toString(16).padStart(digits, '0');
}

/** 64-bit integers ascending, then other text by its code units, then FlowFiles that have none. */
function rankPriority(priority: string | undefined): string {
  if (priority === undefined) return '2';

  const number = /^[+-]?\d{1,19}$/.test(priority.trim()) ? BigInt(priority) : undefined;
  if (number !== undefined && number === BigInt.asIntN(64, number)) return `0${hex(number + 2n ** 63n, 16)}`;

  // The full stop sorts before any digit, so a text comes before a longer one that starts with it.
  return `1${Buffer.from(priority.slice(0, longestPriority), 'utf16le').swap16().toString('hex')}.`;
}

const rankers: Record<Exclude<Prioritizer, 'FirstInFirstOutPrioritizer'>, Ranker> = {
  OldestFlowFileFirstPrioritizer: (layers, position) => hex(layers.birthTime('lineageStart', position), 12),
  NewestFlowFileFirstPrioritizer: (layers, position) =>
    hex(latestTime - layers.birthTime('lineageStart', position), 12),
  PriorityAttributePrioritizer: (layers, position) => rankPriority(layers.cell('priority', position)?.toString()),
};

/** Turns a queue's prioritizers into a rank: a text by which the database can sort. Equal ranks leave as they came. */
export class Ordering {
  /** The same for any two lists of prioritizers that sort alike. */
  readonly name: string;
  readonly #rankers: Ranker[] = [];

  constructor(prioritizers: readonly Prioritizer[]) {
    for (const prioritizer of prioritizers) {
      // No two FlowFiles come at once, so this one leaves nothing for the others to decide.
      if (prioritizer === 'FirstInFirstOutPrioritizer') break;
      this.#rankers.push(rankers[prioritizer]);
    }
    this.name = prioritizers.slice(0, this.#rankers.length).join(' ');
  }

  /** An entry for each rank among these FlowFiles. They all share the same sheets. */
  divide(entry: NewEntry): { entry: NewEntry; rank: string }[] {
    if (this.#rankers.length === 0) return [{ entry, rank: '' }];

    const { layers } = entry;
    const rankOf = (position: number): string => this.#rankers.map((ranker) => ranker(layers, position)).join('');
    return [...Map.groupBy(positionsOf(entry.selection), rankOf)].map(([rank, positions]) => ({
      entry: { ...entry, ...entryOf(layers, selectionOf(positions)) },
      rank,
    }));
  }
}
