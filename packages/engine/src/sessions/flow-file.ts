import type { AttributeChanges, FlowFile } from '@millrace/sdk';
import type { Layers } from '../batches/layers.ts';
import { type Cell, valueAt } from '../batches/sheet.ts';
import { uuidOf } from '../batches/uuid.ts';
import { SliceCursor, type Slices, sizeOf } from '../content/slices.ts';
import type { ReadableClaim } from '../queues/queue.ts';

/** What a new FlowFile starts with. Children of one parent share one of these. */
export interface Inheritance {
  readonly attributes: ReadonlyMap<string, string>;
  readonly entered: number;
  readonly lineageStart: number;
}

const notInherited = ['uuid', 'discard.reason', 'alternate.identifier'];

/** JSON, in which sheets are stored, has no NaN or Infinity. */
export function cellOf(change: Cell | undefined): Cell {
  return typeof change === 'number' && !Number.isFinite(change) ? String(change) : (change ?? null);
}

/** A FlowFile inside a session: a row of stored sheets or a newborn, with the session's changes on top. */
export class SessionFlowFile implements FlowFile {
  /** The session that may change it. Unset once it is committed or rolled back. */
  owner: object | undefined;
  readonly seed: string;
  readonly position: number;
  /** Set when it was taken from a queue. */
  readonly claim: ReadableClaim | undefined;
  /** Set when it was made in this session. */
  readonly inheritance: Inheritance | undefined;

  content: Slices;
  size: number;
  /** The size that its queue counts. */
  readonly queuedSize: number;
  hasNewContent = false;
  changes: AttributeChanges | undefined;
  isPenalized = false;
  /** Whether it was transferred or removed. */
  isSettled = false;

  #bequest: Inheritance | undefined;
  #cursor: SliceCursor | undefined;

  constructor(owner: object, seed: string, position: number, origin: ReadableClaim | Inheritance, content: Slices) {
    const isTaken = 'layers' in origin;
    this.owner = owner;
    this.seed = seed;
    this.position = position;
    this.claim = isTaken ? origin : undefined;
    this.inheritance = isTaken ? undefined : origin;
    this.content = content;
    this.size = sizeOf(content);
    this.queuedSize = this.size;
  }

  get uuid(): string {
    return uuidOf(this.seed, this.position);
  }

  get layers(): Layers | undefined {
    return this.claim?.layers;
  }

  get entered(): number {
    return this.#birthFact('entered');
  }

  get lineageStart(): number {
    return this.#birthFact('lineageStart');
  }

  get cursor(): SliceCursor {
    this.#cursor ??= new SliceCursor(this.content);
    return this.#cursor;
  }

  attribute(name: string): string | undefined {
    return name === 'uuid' ? this.uuid : this.cell(name)?.toString();
  }

  attributes(): Map<string, string> {
    const names = [
      ...(this.layers?.names() ?? this.inheritance?.attributes.keys() ?? []),
      ...Object.keys(this.changes ?? {}),
    ];

    const attributes = new Map<string, string>();
    for (const name of names) {
      const cell = this.cell(name);
      if (cell !== null) attributes.set(name, cell.toString());
    }
    return attributes.set('uuid', this.uuid);
  }

  cell(name: string): Cell {
    if (this.changes && Object.hasOwn(this.changes, name)) return cellOf(this.changes[name]);
    return this.claim ? this.claim.layers.cell(name, this.position) : (this.inheritance?.attributes.get(name) ?? null);
  }

  change(attributes: AttributeChanges): void {
    this.changes = this.changes ? { ...this.changes, ...attributes } : attributes;
    this.#bequest = undefined;
  }

  replaceContent(content: Slices): void {
    this.content = content;
    this.size = sizeOf(content);
    this.hasNewContent = true;
    this.#cursor = undefined;
  }

  /** What a child made now inherits. */
  bequest(): Inheritance {
    if (!this.#bequest) {
      const attributes = this.attributes();
      for (const name of notInherited) attributes.delete(name);
      this.#bequest = { attributes, entered: Date.now(), lineageStart: this.lineageStart };
    }
    return this.#bequest;
  }

  /** Back to how it is in its queue. */
  discardChanges(): void {
    if (this.claim && this.hasNewContent) this.replaceContent(this.claim.layers.content(this.position));
    this.hasNewContent = false;
    this.changes = undefined;
  }

  #birthFact(fact: 'entered' | 'lineageStart'): number {
    const { layers } = this;
    return layers ? valueAt(layers.birth[fact], layers.batch.rowOf(this.position)) : (this.inheritance?.[fact] ?? 0);
  }
}
