import { noContent, type Slices } from '../content/slices.ts';
import { type Birth, type Cell, type Sheet, valueAt } from './sheet.ts';
import { uuidOf } from './uuid.ts';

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

  attributes(position: number): Map<string, string> {
    const attributes = new Map<string, string>();
    for (const name of this.names()) {
      const cell = this.cell(name, position);
      if (cell !== null) attributes.set(name, cell.toString());
    }
    return attributes.set('uuid', this.uuid(position));
  }

  uuid(position: number): string {
    return uuidOf(this.birth.seed, position);
  }

  birthTime(fact: 'entered' | 'lineageStart', position: number): number {
    return valueAt(this.birth[fact], this.batch.rowOf(position));
  }

  content(position: number): Slices {
    return this.overlay?.content(position) ?? this.batch.content(position) ?? noContent;
  }
}
