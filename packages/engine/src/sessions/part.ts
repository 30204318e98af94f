import { newSeed } from '../batches/uuid.ts';
import type { Blocks } from '../content/blocks.ts';
import { ContentWriter } from '../content/content-writer.ts';
import type { Amount } from '../queues/entries.ts';
import type { SessionFlowFile } from './flow-file.ts';

export interface Tally extends Amount {
  /** How many were transferred with each reason. */
  readonly reasons: Map<string, number>;
}

/** FlowFiles that were transferred to one relationship, one after another. */
interface Transfers {
  readonly relationship: string;
  readonly tally: Tally;
  readonly flowFiles: SessionFlowFile[];
}

/** What a session has done since its last commit. */
export class Part implements Amount {
  readonly seed = newSeed();
  readonly writer: ContentWriter;
  readonly created: SessionFlowFile[] = [];
  readonly transfers: Transfers[] = [];
  readonly tallies = new Map<string, Tally>();
  readonly stateChanges = new Map<string, string | undefined>();
  readonly whenDurable: (() => void | Promise<void>)[] = [];
  count = 0;
  bytes = 0;

  constructor(blocks: Blocks) {
    this.writer = new ContentWriter(blocks);
  }

  transfer(flowFile: SessionFlowFile, relationship: string, reason: string | undefined): void {
    const { tally, flowFiles } = this.#transfersTo(relationship);
    flowFiles.push(flowFile);

    tally.count++;
    tally.bytes += flowFile.size;
    if (reason !== undefined) tally.reasons.set(reason, (tally.reasons.get(reason) ?? 0) + 1);

    this.count++;
    this.bytes += flowFile.size;
  }

  /** Call once they are packed. Held through the wait for a sync, they would all be copied by the garbage collector. */
  releaseFlowFiles(): void {
    for (const flowFile of this.created) flowFile.owner = undefined;
    this.created.length = 0;
    for (const { flowFiles } of this.transfers) flowFiles.length = 0;
  }

  close(): void {
    this.writer.close();
    this.releaseFlowFiles();
  }

  #transfersTo(relationship: string): Transfers {
    const last = this.transfers.at(-1);
    if (last?.relationship === relationship) return last;

    const tally = this.tallies.get(relationship) ?? { count: 0, bytes: 0, reasons: new Map() };
    this.tallies.set(relationship, tally);

    const transfers = { relationship, tally, flowFiles: [] };
    this.transfers.push(transfers);
    return transfers;
  }
}
