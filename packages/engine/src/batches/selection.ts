/** A set of positions in a batch, as ascending pairs of start and end (exclusive) that neither touch nor overlap. */
export type Selection = readonly number[];

/** Adds a position that is higher than all before it. */
export function appendPosition(selection: number[], position: number): void {
  const last = selection.length - 1;
  if (last > 0 && selection[last] === position) selection[last] = position + 1;
  else selection.push(position, position + 1);
}

export function selectionOf(ascendingPositions: Iterable<number>): Selection {
  const selection: number[] = [];
  for (const position of ascendingPositions) appendPosition(selection, position);
  return selection;
}

export function positionsOf(selection: Selection, limit = Number.POSITIVE_INFINITY): number[] {
  const positions: number[] = [];
  for (let at = 0; at < selection.length; at += 2) {
    const end = selection[at + 1] as number;
    for (let position = selection[at] as number; position < end; position++) {
      if (positions.length >= limit) return positions;
      positions.push(position);
    }
  }
  return positions;
}

export function countIn(selection: Selection): number {
  let count = 0;
  for (let at = 0; at < selection.length; at += 2) count += (selection[at + 1] as number) - (selection[at] as number);
  return count;
}

/** The position's index among those selected, or -1. */
export function indexIn(selection: Selection, position: number): number {
  let index = 0;
  for (let at = 0; at < selection.length; at += 2) {
    const [start, end] = [selection[at] as number, selection[at + 1] as number];
    if (position >= start && position < end) return index + position - start;
    index += end - start;
  }
  return -1;
}

export function filterSelection(selection: Selection, keep: (position: number) => boolean): Selection {
  return selectionOf(positionsOf(selection).filter(keep));
}

/** Walks the edges of both selections in order, and keeps the stretches for which `keep` holds. */
function combine(left: Selection, right: Selection, keep: (inLeft: boolean, inRight: boolean) => boolean): Selection {
  const result: number[] = [];
  let leftAt = 0;
  let rightAt = 0;

  while (leftAt < left.length || rightAt < right.length) {
    const edge = Math.min(left[leftAt] ?? Number.POSITIVE_INFINITY, right[rightAt] ?? Number.POSITIVE_INFINITY);
    if (left[leftAt] === edge) leftAt++;
    if (right[rightAt] === edge) rightAt++;

    const wasInside = result.length % 2 === 1;
    if (keep(leftAt % 2 === 1, rightAt % 2 === 1) !== wasInside) result.push(edge);
  }
  return result;
}

export function union(left: Selection, right: Selection): Selection {
  return combine(left, right, (inLeft, inRight) => inLeft || inRight);
}

export function subtract(left: Selection, right: Selection): Selection {
  return combine(left, right, (inLeft, inRight) => inLeft && !inRight);
}
