import type { Slices } from '../content/slices.ts';
import { countIn, positionsOf, type Selection } from './selection.ts';

/** An attribute's value. Null means that the FlowFile does not have it. */
export type Cell = string | number | null;

/** One value that all rows share, or a value for each row. */
export type Column<Value> = Value | Value[];

export interface ContentColumn {
  /** The slices of all rows, one after another. */
  slices: number[];
  /** Where each row's slices end. Absent when every row has exactly one. */
  ends?: number[];
}

/** What only a batch has: the facts that FlowFiles keep for life. */
export interface Birth {
  /** The start of each FlowFile's UUID, which its position completes. */
  seed: string;
  entered: Column<number>;
  lineageStart: Column<number>;
}

export interface SheetData {
  positions: Selection;
  attributes: [name: string, column: Column<Cell>][];
  content?: ContentColumn;
  birth?: Birth;
}

export function columnOf<Value extends Cell>(values: Value[]): Column<Value> {
  const first = values[0] as Value;
  return values.every((value) => value === first) ? first : values;
}

export function valueAt<Value extends Cell>(column: Column<Value>, row: number): Value {
  return Array.isArray(column) ? (column[row] as Value) : column;
}

export function contentColumnOf(contents: readonly Slices[]): ContentColumn {
  const slices: number[] = [];
  for (const content of contents) {
    for (let at = 0; at < content.length; at++) slices.push(content[at] as number);
  }
  if (contents.every((content) => content.length === 3)) return { slices };

  let end = 0;
  const ends = contents.map((content) => {
    end += content.length;
    return end;
  });
  return { slices, ends };
}

/**
 * An immutable table with a row for each of some FlowFiles that were born together. A batch is a sheet that has all
 * about them at birth; an overlay is a sheet that has only the columns which have changed since.
 */
export class Sheet {
  readonly id: number;
  readonly data: SheetData;
  readonly columns: ReadonlyMap<string, Column<Cell>>;
  readonly rowCount: number;
  readonly #firstPosition: number;
  /** Only needed when the positions have gaps. */
  readonly #rows: Map<number, number> | undefined;

  constructor(id: number, data: SheetData) {
    this.id = id;
    this.data = data;
    this.columns = new Map(data.attributes);
    this.rowCount = countIn(data.positions);
    this.#firstPosition = data.positions[0] ?? 0;

    const hasGaps = data.positions.length > 2;
    this.#rows = hasGaps ? new Map(positionsOf(data.positions).map((position, row) => [position, row])) : undefined;
  }

  rowOf(position: number): number {
    return this.#rows ? (this.#rows.get(position) as number) : position - this.#firstPosition;
  }

  /** Undefined when the sheet has no such column. */
  cell(name: string, position: number): Cell | undefined {
    const column = this.columns.get(name);
    return column === undefined ? undefined : valueAt(column, this.rowOf(position));
  }

  content(position: number): Slices | undefined {
    if (!this.data.content) return undefined;

    const { slices, ends } = this.data.content;
    const row = this.rowOf(position);
    if (ends) return slices.slice(ends[row - 1] ?? 0, ends[row]);
    return [slices[row * 3] as number, slices[row * 3 + 1] as number, slices[row * 3 + 2] as number];
  }
}
