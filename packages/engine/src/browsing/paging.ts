import { setImmediate } from 'node:timers/promises';
import type { Page, PageRequest } from '@millrace/flow';
import { EngineError } from '../engine-error.ts';

const defaultLimit = 100;
const timePerPage = 2000;
/** How long a search keeps the thread before it lets the flow run. */
const timePerTurn = 10;

export type Cursor = readonly (string | number)[];

/** A search has got this far, and with `item`, has found one there. */
export interface Progress<Item> {
  cursor: Cursor;
  item?: () => Item;
}

/** `example` shows which types the cursor must have. */
export function readCursor<Shape extends Cursor>({ after }: PageRequest, example: Shape): Shape | undefined {
  if (after === undefined) return undefined;

  try {
    const cursor = JSON.parse(Buffer.from(after, 'base64url').toString()) as Shape;
    if (example.every((part, index) => typeof cursor[index] === typeof part)) return cursor;
  } catch {
    // Refused below.
  }
  throw new EngineError('bad-request', '"after" must be the "next" of an earlier page.');
}

export async function fillPage<Item>(
  search: Iterable<Progress<Item>>,
  { limit = defaultLimit }: PageRequest,
): Promise<Page<Item>> {
  const items: Item[] = [];
  const began = performance.now();
  let turnBegan = began;
  let reached: Cursor | undefined;

  for (const { cursor, item } of search) {
    const isOver = (item && items.length >= limit) || performance.now() - began > timePerPage;
    if (isOver && reached) return { items, next: Buffer.from(JSON.stringify(reached)).toString('base64url') };

    if (item) items.push(item());
    reached = cursor;

    if (performance.now() - turnBegan > timePerTurn) {
      await setImmediate();
      turnBegan = performance.now();
    }
  }
  return { items };
}
