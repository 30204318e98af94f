import { newSeed } from '../batches/uuid.ts';
import type { Blocks } from '../content/blocks.ts';
import { ContentWriter } from '../content/content-writer.ts';
import type { Amount } from '../queues/entries.ts';
import type { SessionFlowFile } from './flow-file.ts';

export interface Tally extends Amount {
  /** How many were transferred with each reason. */
  readonly reasons: Map<string, number>;
}

/** What a session has done since its last commit. */
export class Part implements Amount {
  readonly seed = newSeed();
  readonly writer: ContentWriter;
  readonly created: SessionFlowFile[] = [];
  /** In the order of their transfer, with the relationship of each at the same index. */
  readonly transferred: SessionFlowFile[] = [];
  readonly relationships: string[] = [];
  readonly tallies = new Map<string, Tally>();
  readonly stateChanges = new Map<string, string | undefined>();
  readonly whenDurable: (() => void | Promise<void>)[] = [];
  count = 0;
  bytes = 0;

  constructor(blocks: Blocks) {
    this.writer = new ContentWriter(blocks);
  }

  transfer(flowFile: SessionFlowFile, relationship: string, reason: string | undefined): void {
    let tally = this.tallies.get(relationship);
    if (!tally) {
      tally = { count: 0, bytes: 0, reasons: new Map() };
      this.tallies.set(relationship, tally);
    }

    tally.count++;
    tally.bytes += flowFile.size;
    if (reason !== undefined) tally.reasons.set(reason, (tally.reasons.get(reason) ?? 0) + 1);

    this.count++;
    this.bytes += flowFile.size;
    this.transferred.push(flowFile);
    this.relationships.push(relationship);
  }

  /** Call once they are packed. Held through the wait for a sync, they would all be copied by the garbage collector. */
  releaseFlowFiles(): void {
    for (const flowFile of this.created) flowFile.owner = undefined;
    this.created.length = 0;
    this.transferred.length = 0;
    this.relationships.length = 0;
  }

  close(): void {
    this.writer.close();
    this.releaseFlowFiles();
  }
}
