import { Layers } from '../batches/layers.ts';
import { appendPosition, type Selection } from '../batches/selection.ts';
import { type Cell, type Column, columnOf, contentColumnOf, type Sheet, type SheetData } from '../batches/sheet.ts';
import type { Sheets } from '../batches/sheets.ts';
import { newSeed } from '../batches/uuid.ts';
import { addBlocksOf } from '../content/slices.ts';
import type { NewEntry } from '../queues/entries.ts';
import type { SessionFlowFile } from './flow-file.ts';

/** Bounds what must be parsed to take one FlowFile. */
const mostRowsPerSheet = 10_000;

/** FlowFiles that can share an entry. Never empty. */
type Run = [SessionFlowFile, ...SessionFlowFile[]];

function belongTogether(earlier: SessionFlowFile, later: SessionFlowFile): boolean {
  return (
    later.position > earlier.position &&
    later.seed === earlier.seed &&
    later.isPenalized === earlier.isPenalized &&
    later.layers?.batch.id === earlier.layers?.batch.id &&
    later.layers?.overlay?.id === earlier.layers?.overlay?.id
  );
}

/** Only neighbours are joined, so that the order in which FlowFiles were transferred is kept. */
function runsOf(flowFiles: readonly SessionFlowFile[]): Run[] {
  const runs: Run[] = [];
  let run: Run | undefined;

  for (const flowFile of flowFiles) {
    if (run && run.length < mostRowsPerSheet && belongTogether(run[run.length - 1] as SessionFlowFile, flowFile)) {
      run.push(flowFile);
    } else {
      run = [flowFile];
      runs.push(run);
    }
  }
  return runs;
}

function changedNames(run: Run): Set<string> {
  const names = new Set<string>();
  for (const { changes } of run) {
    for (const name in changes) names.add(name);
  }
  names.delete('uuid');
  return names;
}

function columnsFor(run: Run, names: Iterable<string>): [string, Column<Cell>][] {
  return [...names].map((name) => [name, columnOf(run.map((flowFile) => flowFile.cell(name)))]);
}

/** Every attribute of the run. Those that all inherit unchanged from one parent are not looked at row by row. */
function allColumns(run: Run): [string, Column<Cell>][] {
  const names = changedNames(run);
  const common = run[0].inheritance;

  if (common && run.every((flowFile) => flowFile.inheritance === common)) {
    const untouched = [...common.attributes].filter(([name]) => !names.has(name));
    return [...untouched, ...columnsFor(run, names)];
  }

  for (const name of run[0].layers?.names() ?? []) names.add(name);
  for (const inheritance of new Set(run.map((flowFile) => flowFile.inheritance))) {
    for (const name of inheritance?.attributes.keys() ?? []) names.add(name);
  }
  return columnsFor(run, names);
}

/** Turns a session's FlowFiles into queue entries, and collects the sheets that those need. */
export class Packer {
  readonly newSheets: Sheet[] = [];
  readonly #sheets: Sheets;
  readonly #penaltyEnds: number;

  constructor(sheets: Sheets, penaltyEnds: number) {
    this.#sheets = sheets;
    this.#penaltyEnds = penaltyEnds;
  }

  pack(flowFiles: readonly SessionFlowFile[]): NewEntry[] {
    return runsOf(flowFiles).map((run) => {
      const { layers, seed } = run[0];
      return this.#entry(run, (positions) =>
        layers ? this.#withChanges(layers, run, positions) : this.#batch(seed, run, positions),
      );
    });
  }

  /** Entries for copies of the FlowFiles, which have UUIDs of their own and share the content. */
  packClones(flowFiles: readonly SessionFlowFile[]): NewEntry[] {
    return runsOf(flowFiles).map((run) => this.#entry(run, (positions) => this.#batch(newSeed(), run, positions)));
  }

  #entry(run: Run, layersFor: (positions: Selection) => Layers): NewEntry {
    const selection: number[] = [];
    const blocks = new Set<number>();
    let bytes = 0;

    for (const flowFile of run) {
      appendPosition(selection, flowFile.position);
      addBlocksOf(flowFile.content, blocks);
      bytes += flowFile.size;
    }

    const notBefore = run[0].isPenalized ? this.#penaltyEnds : 0;
    return { layers: layersFor(selection), selection, count: run.length, bytes, notBefore, blocks };
  }

  #batch(seed: string, run: Run, positions: Selection): Layers {
    const batch = this.#sheet({
      positions,
      attributes: allColumns(run),
      content: contentColumnOf(run.map((flowFile) => flowFile.content)),
      birth: {
        seed,
        entered: columnOf(run.map((flowFile) => flowFile.entered)),
        lineageStart: columnOf(run.map((flowFile) => flowFile.lineageStart)),
      },
    });
    return new Layers(batch);
  }

  /** A new overlay takes over the old one's columns, so a FlowFile is never more than two sheets deep. */
  #withChanges(layers: Layers, run: Run, positions: Selection): Layers {
    const names = changedNames(run);
    const hasNewContent = run.some((flowFile) => flowFile.hasNewContent);
    if (names.size === 0 && !hasNewContent) return layers;

    for (const name of layers.overlay?.columns.keys() ?? []) names.add(name);
    const needsContent = hasNewContent || layers.overlay?.data.content !== undefined;

    const overlay = this.#sheet({
      positions,
      attributes: columnsFor(run, names),
      content: needsContent ? contentColumnOf(run.map((flowFile) => flowFile.content)) : undefined,
    });
    return new Layers(layers.batch, overlay);
  }

  #sheet(data: SheetData): Sheet {
    const sheet = this.#sheets.create(data);
    this.newSheets.push(sheet);
    return sheet;
  }
}
