import type { Cell, Column, SheetData } from './sheet.ts';

/** A column that counts up by one, as the index of a split does. */
interface Counting {
  from: number;
  length: number;
}

/** A sheet as it is stored, in JSON. Its slices are steps: see `toSteps`. */
interface StoredSheet extends Omit<SheetData, 'attributes'> {
  attributes: [name: string, column: Column<Cell> | Counting][];
}

function shortened(column: Column<Cell>): Column<Cell> | Counting {
  if (!Array.isArray(column)) return column;

  const [from] = column;
  if (!Number.isSafeInteger(from)) return column;
  for (let row = 1; row < column.length; row++) if (column[row] !== (from as number) + row) return column;
  return { from: from as number, length: column.length };
}

function expanded(column: Column<Cell> | Counting): Column<Cell> {
  if (column === null || typeof column !== 'object' || Array.isArray(column)) return column;
  return Array.from({ length: column.length }, (_, row) => column.from + row);
}

/** Gives each slice's block and offset as the step from where the slice before it ended, which is mostly 0 and 1. */
function toSteps(slices: readonly number[]): number[] {
  const steps = slices.slice();
  for (let at = 3; at < slices.length; at += 3) {
    steps[at] = (slices[at] as number) - (slices[at - 3] as number);
    steps[at + 1] = (slices[at + 1] as number) - (slices[at - 2] as number) - (slices[at - 1] as number);
  }
  return steps;
}

/** In place. */
function fromSteps(steps: number[]): void {
  for (let at = 3; at < steps.length; at += 3) {
    steps[at] = (steps[at] as number) + (steps[at - 3] as number);
    steps[at + 1] = (steps[at + 1] as number) + (steps[at - 2] as number) + (steps[at - 1] as number);
  }
}

export function formatSheet({ attributes, content, ...rest }: SheetData): string {
  const stored: StoredSheet = {
    ...rest,
    attributes: attributes.map(([name, column]) => [name, shortened(column)]),
    content: content && { ...content, slices: toSteps(content.slices) },
  };
  return JSON.stringify(stored);
}

export function parseSheet(json: string): SheetData {
  const stored = JSON.parse(json) as StoredSheet;
  if (stored.content) fromSteps(stored.content.slices);
  return { ...stored, attributes: stored.attributes.map(([name, column]) => [name, expanded(column)]) };
}
