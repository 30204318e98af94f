import {
  deadLetterAttributes,
  deadLettersId,
  type FlowFileFilter,
  type Page,
  type PageRequest,
  type QueuedFlowFile,
  type ReplayResult,
} from '@millrace/flow';
import type { ByteRange } from '@millrace/sdk';
import { countIn, filterSelection, indexIn, positionsOf, type Selection } from '../batches/selection.ts';
import { identityOf } from '../batches/uuid.ts';
import { EngineError } from '../engine-error.ts';
import type { Step } from '../provenance/steps.ts';
import type { Entry, Place } from '../queues/entry.ts';
import type { Claim, Queue } from '../queues/queue.ts';
import type { Move } from '../queues/queues.ts';
import { dropping, everyEntry, rework } from '../queues/rework.ts';
import type { Scheduler } from '../scheduling/scheduler.ts';
import { flowFilesOf } from '../sessions/flow-file.ts';
import { Packer } from '../sessions/packing.ts';
import type { Reporter } from '../status/reporter.ts';
import type { Store } from '../storage/store.ts';
import { type LocatedContent, locateContent } from './content.ts';
import { applyFilter } from './filter.ts';
import { fillPage, type Progress, readCursor } from './paging.ts';
import { viewOf } from './views.ts';

type QueueCursor = [notBefore: number, rank: string, arrival: number, first: number, entry: number, position: number];

const withoutDeadLetterAttributes = Object.fromEntries(Object.values(deadLetterAttributes).map((name) => [name, null]));

/** What users can do with the FlowFiles in a connection's queue, or among the dead letters. None of it loads a whole queue. */
export class QueueBrowser {
  readonly #store: Store;
  readonly #scheduler: Scheduler;
  readonly #reporter: Reporter;

  constructor(store: Store, scheduler: Scheduler, reporter: Reporter) {
    this.#store = store;
    this.#scheduler = scheduler;
    this.#reporter = reporter;
  }

  /** In the order in which they will leave. */
  list(id: string, request: FlowFileFilter & PageRequest = {}): Promise<Page<QueuedFlowFile>> {
    const cursor = readCursor<QueueCursor>(request, [0, '', 0, 0, 0, 0]);
    const queue = this.#queue(id);
    if (!cursor) queue.liftPenalties();
    return fillPage(this.#search(queue, request, cursor), request);
  }

  get(id: string, uuid: string): QueuedFlowFile {
    const { queue, entry, position } = this.#find(id, uuid);
    return this.#viewer(queue, entry)(position);
  }

  content(id: string, uuid: string, range: Partial<ByteRange> = {}): LocatedContent {
    const { queue, entry, position } = this.#find(id, uuid);
    return locateContent(queue.layersOf(entry), position, range, this.#reporter);
  }

  /** Drops what the queue holds now, except for FlowFiles that a processor is working on. Returns how many. */
  drop(id: string, filter: FlowFileFilter = {}): Promise<number> {
    const queue = this.#queue(id);
    return rework(this.#store, {
      queue,
      entries: this.#candidates(queue, filter),
      choose: (entry) => this.#matches(queue, entry, filter),
      moveOf: dropping('DROP', 'A user dropped it.'),
    });
  }

  async dropOne(id: string, uuid: string): Promise<number> {
    this.#find(id, uuid);
    if ((await this.drop(id, { uuid })) === 1) return 1;
    throw new EngineError('conflict', 'A processor is working on this FlowFile. Stop that processor first.');
  }

  /** Puts dead letters at the end of the connection that each came from, or of the given one. */
  async replayDeadLetters(filter: FlowFileFilter = {}, connection?: string): Promise<ReplayResult> {
    const queue = this.#store.queues.deadLetters;
    if (connection !== undefined) this.#scheduler.wire(connection);
    const destinationOf = (origin: string | number | null): string => connection ?? String(origin ?? '');
    let left = 0;

    const replayed = await rework(this.#store, {
      queue,
      entries: this.#candidates(queue, filter),
      choose: (entry) => {
        const layers = queue.layersOf(entry);
        const matches = this.#matches(queue, entry, filter);
        const chosen = filterSelection(matches, (position) => {
          const wire = this.#scheduler.plan.wires.get(
            destinationOf(layers.cell(deadLetterAttributes.connection, position)),
          );
          const age = Date.now() - layers.birthTime('entered', position);
          return wire !== undefined && age < (wire.expiration || Infinity);
        });
        left += countIn(matches) - countIn(chosen);
        return chosen;
      },
      moveOf: (claims) => this.#revive(claims, destinationOf),
    });
    return { replayed, left };
  }

  #revive(claims: Claim[], destinationOf: (origin: string | number | null) => string): Move {
    const { sheets, queues } = this.#store;
    const packer = new Packer(sheets);
    const letters = claims.flatMap((claim) => flowFilesOf({ ...claim, layers: claim.queue.layersOf(claim.entry) }));
    const byDestination = Map.groupBy(letters, (letter) => destinationOf(letter.cell(deadLetterAttributes.connection)));
    for (const letter of letters) letter.change(withoutDeadLetterAttributes);

    const arrivals = [...byDestination].flatMap(([id, flowFiles]) =>
      packer.pack(flowFiles).map((packed) => ({ queue: queues.get(id), ...packed })),
    );
    const steps = arrivals.map(({ queue: { id }, run, entry: { layers, selection } }): Step => {
      const sheetIds = {
        batch: layers.batch.id,
        before: run[0].claim?.entry.overlay,
        after: layers.overlay?.id ?? null,
      };
      return { component: id, connection: id, types: ['REPLAY'], seed: run[0].seed, selection, ...sheetIds };
    });
    return { departures: claims, arrivals, sheets: packer.newSheets, steps };
  }

  *#search(queue: Queue, filter: FlowFileFilter, after: QueueCursor | undefined): Generator<Progress<QueuedFlowFile>> {
    const from: Place | undefined = after && {
      notBefore: after[0],
      rank: after[1],
      arrival: after[2],
      first: after[3],
    };
    const entries =
      filter.uuid === undefined ? this.#store.entries.inOrder(queue.id, from) : this.#candidates(queue, filter);

    for (const entry of entries) {
      const cursorAt = (position: number): QueueCursor => [
        entry.notBefore,
        entry.rank,
        entry.arrival,
        entry.first,
        entry.id,
        position,
      ];
      const listedUpTo = entry.id === after?.[4] ? after[5] : -1;
      const positions = positionsOf(this.#matches(queue, entry, filter)).filter((position) => position > listedUpTo);

      if (positions.length > 0) {
        const view = this.#viewer(queue, entry);
        for (const position of positions) yield { cursor: cursorAt(position), item: () => view(position) };
      }
      yield { cursor: cursorAt(Number.MAX_SAFE_INTEGER) };
    }
  }

  /** Reads the sheets now, while the entry is sure to have them. */
  #viewer(queue: Queue, entry: Entry): (position: number) => QueuedFlowFile {
    const layers = queue.layersOf(entry);
    const unclaimed = queue.unclaimed(entry);
    const penalizedUntil = entry.notBefore > Date.now() ? entry.notBefore : undefined;
    return (position) => ({
      ...viewOf(layers, position, this.#reporter),
      penalizedUntil,
      isTaken: indexIn(unclaimed, position) < 0,
    });
  }

  #candidates(queue: Queue, { uuid }: FlowFileFilter): Iterable<Entry> {
    return uuid === undefined
      ? everyEntry(this.#store, queue)
      : this.#store.entries.withSeed(queue.id, identityOf(uuid).seed);
  }

  #matches(queue: Queue, entry: Entry, filter: FlowFileFilter): Selection {
    return applyFilter(filter, entry, () => queue.layersOf(entry));
  }

  #find(id: string, uuid: string): { queue: Queue; entry: Entry; position: number } {
    const queue = this.#queue(id);
    const entry = Iterator.from(this.#candidates(queue, { uuid })).find(
      (it) => this.#matches(queue, it, { uuid }).length > 0,
    );
    if (!entry)
      throw new EngineError('not-found', `The queue does not hold the FlowFile ${uuid}. It may have moved on.`);
    return { queue, entry, position: identityOf(uuid).position };
  }

  /** A queue can also be reached while the flow lacks its connection. */
  #queue(id: string): Queue {
    const { queues } = this.#store;
    const isKept = id === deadLettersId || queues.filled().some((queue) => queue.id === id);
    return queues.get(isKept ? id : this.#scheduler.wire(id).id);
  }
}
