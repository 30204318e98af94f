import { noContent, type Slices } from '../content/slices.ts';
import type { Birth, Cell, Sheet } from './sheet.ts';

/** A batch as seen through an overlay: what its FlowFiles look like at one point in the flow. */
export class Layers {
  readonly batch: Sheet;
  readonly overlay: Sheet | undefined;
  readonly birth: Birth;

  constructor(batch: Sheet, overlay?: Sheet) {
    if (!batch.data.birth) throw new Error(`Sheet ${batch.id} is not a batch.`);
    this.batch = batch;
    this.overlay = overlay;
    this.birth = batch.data.birth;
  }

  names(): string[] {
    return [...this.batch.columns.keys(), ...(this.overlay?.columns.keys() ?? [])];
  }

  cell(name: string, position: number): Cell {
    const changed = this.overlay?.cell(name, position);
    return changed === undefined ? (this.batch.cell(name, position) ?? null) : changed;
  }

  content(position: number): Slices {
    return this.overlay?.content(position) ?? this.batch.content(position) ?? noContent;
  }
}
