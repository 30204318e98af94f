import { countOf } from '@millrace/flow';
import type {
  AttributeChanges,
  ByteRange,
  Content,
  FlowFile,
  Json,
  OwnedSession,
  State,
  TakeLimits,
} from '@millrace/sdk';
import { positionsOf } from '../batches/selection.ts';
import { readContents, streamContent } from '../content/content-reader.ts';
import { noContent, type Slices } from '../content/slices.ts';
import type { Claim } from '../queues/queue.ts';
import type { Wiring } from '../scheduling/wiring.ts';
import type { Store } from '../storage/store.ts';
import { type Inheritance, SessionFlowFile } from './flow-file.ts';
import { arrivalsOf, claimsOf, penalizedReturn } from './moves.ts';
import { Packer } from './packing.ts';
import { Part, type Tally } from './part.ts';

const defaultTake = { count: 10_000, bytes: 16 * 1024 * 1024 };
/** Few enough that a part's FlowFiles are gone before the garbage collector would copy them. */
const largePart = { count: 5000, bytes: 64 * 1024 * 1024 };
const positionPrefix = 'position in ';

/** What a session needs from the processor that it works for. */
export interface SessionHost {
  readonly id: string;
  readonly store: Store;
  readonly wiring: Wiring;
  readonly penalty: number;
  /** The sessions that have uncommitted work. Each enters and leaves by itself, so a finished one needs no closing. */
  readonly busySessions: Set<EngineSession>;
  /** Once set, code that is still running, such as a terminated task, can do nothing more with its sessions. */
  readonly isEnded: boolean;
  /** Throws if the processor is stopped meanwhile. */
  waitForRoom(): Promise<void>;
  committed(taken: number, tallies: ReadonlyMap<string, Tally>): void;
  callbackFailed(error: unknown): void;
}

export class EngineSession implements OwnedSession {
  readonly #host: SessionHost;
  #part: Part;
  /** The inputs that are still claimed, oldest first. */
  #taken: SessionFlowFile[] = [];
  #parentless: Inheritance | undefined;
  #isBusy = false;
  #isEnded = false;

  readonly state: State = {
    get: (key) => {
      const { stateChanges } = this.#part;
      return stateChanges.has(key) ? stateChanges.get(key) : this.#host.store.state.of(this.#host.id).get(key);
    },
    set: (key, value) => void this.#openPart().stateChanges.set(key, value),
    delete: (key) => void this.#openPart().stateChanges.set(key, undefined),
  };

  constructor(host: SessionHost) {
    this.#host = host;
    this.#part = new Part(host.store.blocks);
  }

  get isPartFull(): boolean {
    const part = this.#part;
    return part.count >= largePart.count || part.bytes >= largePart.bytes || this.#host.wiring.isFilledBy(part.tallies);
  }

  take({ count = defaultTake.count, bytes = defaultTake.bytes }: TakeLimits = {}): FlowFile[] {
    this.#openPart();
    const flowFiles: SessionFlowFile[] = [];

    for (const claim of this.#host.wiring.take({ count, bytes })) {
      const { layers } = claim;
      for (const position of positionsOf(claim.selection)) {
        const flowFile = new SessionFlowFile(this, layers.birth.seed, position, claim, layers.content(position));
        flowFiles.push(flowFile);
        this.#taken.push(flowFile);
      }
    }
    return flowFiles;
  }

  create(parent?: FlowFile, attributes?: AttributeChanges): FlowFile {
    if (parent) return this.#add((parent as SessionFlowFile).bequest(), noContent, attributes);

    const now = Date.now();
    this.#parentless ??= { attributes: new Map([['path', './']]), entered: now, lineageStart: now };
    const flowFile = this.#add(this.#parentless, noContent, undefined);
    flowFile.change({ filename: flowFile.uuid, ...attributes });
    return flowFile;
  }

  slice(parent: FlowFile, ranges: readonly ByteRange[], attributes?: AttributeChanges): FlowFile {
    const source = this.#own(parent);
    return this.#add(source.bequest(), slicesOf(source, ranges), attributes);
  }

  setAttributes(flowFile: FlowFile, attributes: AttributeChanges): void {
    this.#own(flowFile).change(attributes);
  }

  async read(flowFile: FlowFile): Promise<Buffer> {
    return (await this.readAll([flowFile]))[0] as Buffer;
  }

  async readAll(flowFiles: readonly FlowFile[]): Promise<Buffer[]> {
    const contents = flowFiles.map((flowFile) => this.#readable(flowFile).content);
    return await readContents(this.#host.store.blocks, contents);
  }

  stream(flowFile: FlowFile, range?: ByteRange): AsyncIterable<Buffer> {
    const source = this.#readable(flowFile);
    return streamContent(this.#host.store.blocks, range ? slicesOf(source, [range]) : source.content);
  }

  async write(flowFile: FlowFile, content: Content): Promise<void> {
    this.#own(flowFile);
    const slices = await this.#part.writer.write(content);
    this.#own(flowFile).replaceContent(slices);
  }

  transfer(flowFile: FlowFile, relationship: string, reason?: string): void {
    this.#part.transfer(this.#settle(flowFile), relationship, reason);
  }

  remove(flowFile: FlowFile): void {
    this.#settle(flowFile);
  }

  penalize(flowFile: FlowFile): void {
    this.#own(flowFile).isPenalized = true;
  }

  resumePosition(flowFile: FlowFile): Json | undefined {
    const saved = this.state.get(positionPrefix + flowFile.uuid);
    return saved === undefined ? undefined : (JSON.parse(saved) as Json);
  }

  onDurable(callback: () => void | Promise<void>): void {
    this.#openPart().whenDurable.push(callback);
  }

  async checkpoint(position?: Json): Promise<void> {
    const held = this.#taken.filter((flowFile) => !flowFile.isSettled);
    if (held.some((flowFile) => flowFile.hasNewContent)) {
      throw new Error('An input with new content must be transferred or removed before a checkpoint.');
    }

    if (position !== undefined) {
      if (!held[0]) throw new Error('A position needs an input that is still held. A source keeps its own in state.');
      this.state.set(positionPrefix + held[0].uuid, JSON.stringify(position));
    }
    await this.#commitPart(held);
    await this.#host.waitForRoom();
  }

  async commit(): Promise<void> {
    assertSettled(this.#taken, 'taken');
    await this.#commitPart([]);
  }

  rollback(): void {
    const taken = this.#discard();
    for (const claim of claimsOf(taken)) claim.queue.release(claim);
  }

  /** Rolls back, and holds the inputs back for the penalty time, so that one bad FlowFile cannot block its queue. */
  async rollbackWithPenalty(): Promise<void> {
    const taken = this.#discard();
    if (taken.length === 0) return;

    const move = penalizedReturn(taken, this.#packer());
    await this.#host.store.queues.commit(move).catch(() => {
      // Without its penalty a FlowFile is only tried again sooner.
      for (const claim of move.departures) claim.queue.release(claim);
    });
  }

  /** Rolls back and refuses further use, since nobody would commit it. */
  end(): void {
    this.#isEnded = true;
    this.rollback();
  }

  async #commitPart(held: SessionFlowFile[]): Promise<void> {
    const part = this.#openPart();
    assertSettled(part.created, 'made');

    // From here the commit owns the part, so that a rollback meanwhile cannot free what it is about to use.
    const departures = this.#consumeSettled(part);
    this.#taken = held;
    this.#startPart();

    try {
      await this.#store(part, departures);
    } catch (error) {
      for (const claim of departures) claim.queue.release(claim);
      throw error;
    } finally {
      part.close();
    }

    for (const callback of part.whenDurable) {
      await Promise.try(callback).catch((error: unknown) => this.#host.callbackFailed(error));
    }
  }

  #consumeSettled(part: Part): Claim[] {
    const consumed = this.#taken.filter((flowFile) => flowFile.isSettled);
    for (const flowFile of consumed) flowFile.owner = undefined;
    this.#forgetPositions(part, consumed);
    return claimsOf(consumed);
  }

  async #store(part: Part, departures: readonly Claim[]): Promise<void> {
    const { id, store } = this.#host;
    if (departures.length === 0 && part.count === 0 && part.stateChanges.size === 0) return;

    await part.writer.flush();
    const packer = this.#packer();
    const arrivals = arrivalsOf(part, this.#host.wiring, packer);
    part.releaseFlowFiles();

    await store.queues.commit({
      arrivals,
      sheets: packer.newSheets,
      departures,
      alongside: store.state.change(id, part.stateChanges),
    });
    const taken = departures.reduce((sum, claim) => sum + claim.count, 0);
    this.#host.committed(taken, part.tallies);
  }

  #forgetPositions(part: Part, consumed: readonly SessionFlowFile[]): void {
    const state = this.#host.store.state.of(this.#host.id);
    if (state.size === 0) return;

    for (const flowFile of consumed) {
      const key = positionPrefix + flowFile.uuid;
      if (state.has(key)) part.stateChanges.set(key, undefined);
    }
  }

  #discard(): SessionFlowFile[] {
    const taken = this.#taken;
    this.#taken = [];
    for (const flowFile of taken) flowFile.owner = undefined;

    this.#part.close();
    this.#startPart();
    return taken;
  }

  #startPart(): void {
    this.#part = new Part(this.#host.store.blocks);
    this.#parentless = undefined;
    this.#isBusy = this.#taken.length > 0;
    if (!this.#isBusy) this.#host.busySessions.delete(this);
  }

  #packer(): Packer {
    return new Packer(this.#host.store.sheets, Math.ceil(Date.now() + this.#host.penalty));
  }

  #add(inheritance: Inheritance, content: Slices, attributes: AttributeChanges | undefined): SessionFlowFile {
    const { seed, created } = this.#openPart();
    const flowFile = new SessionFlowFile(this, seed, created.length, inheritance, content);
    flowFile.changes = attributes;
    created.push(flowFile);
    return flowFile;
  }

  #settle(flowFile: FlowFile): SessionFlowFile {
    const own = this.#own(flowFile);
    if (own.isSettled) throw new Error('This FlowFile was already transferred or removed.');
    own.isSettled = true;
    return own;
  }

  #readable(flowFile: FlowFile): SessionFlowFile {
    const own = this.#own(flowFile);
    if (own.hasNewContent || !own.claim) this.#part.writer.seal();
    return own;
  }

  #own(flowFile: FlowFile): SessionFlowFile {
    const own = flowFile as SessionFlowFile;
    if (own.owner !== this)
      throw new Error('This FlowFile belongs to another session, or was committed or rolled back.');
    return own;
  }

  #openPart(): Part {
    if (this.#isEnded || this.#host.isEnded) throw new Error('This session has ended.');
    if (!this.#isBusy) this.#host.busySessions.add(this);
    this.#isBusy = true;
    return this.#part;
  }
}

function slicesOf(flowFile: SessionFlowFile, ranges: readonly ByteRange[]): Slices {
  let slices = noContent;
  for (const { start, end } of ranges) {
    if (!(Number.isInteger(start) && Number.isInteger(end) && start >= 0 && start <= end && end <= flowFile.size)) {
      throw new RangeError(`Bytes ${start} to ${end} are not within the content, which has ${flowFile.size}.`);
    }
    const more = flowFile.cursor.range(start, end);
    slices = slices.length === 0 ? more : slices.concat(more);
  }
  return slices;
}

function assertSettled(flowFiles: readonly SessionFlowFile[], how: 'taken' | 'made'): void {
  let open = 0;
  for (const flowFile of flowFiles) if (!flowFile.isSettled) open++;
  if (open > 0)
    throw new Error(
      `The processor left ${countOf(open, 'FlowFile')} that it had ${how} neither transferred nor removed.`,
    );
}
