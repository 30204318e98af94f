import type { FlowFile, Session } from '@millrace/sdk';
import type { Outcomes } from '../bulk/bulk-sender.ts';
import type { FlowFileItem } from './flow-file-bulk.ts';

type SinkSession = Session<'success' | 'failure' | 'retry'>;

/** Sends each FlowFile of one run down the relationship that fits its outcome. */
export class Router implements Outcomes<FlowFileItem> {
  hasRouted = false;
  readonly #session: SinkSession;
  readonly #server: string;
  /** Kept, since most documents go to the same index as the one before. */
  #target = { index: '', address: '' };

  constructor(session: SinkSession, server: string) {
    this.#server = server;
    this.#session = session;
  }

  delivered(item: FlowFileItem): void {
    item.isRouted = true;
    this.hasRouted = true;
    if (item.index !== this.#target.index)
      this.#target = { index: item.index, address: `${this.#server}/${item.index}` };

    this.#session.recordTransit(item.flowFile, 'SEND', this.#target.address);
    this.#session.transfer(item.flowFile, 'success');
  }

  refused(item: FlowFileItem, reason: string): void {
    item.isRouted = true;
    this.fail(item.flowFile, reason);
  }

  fail(flowFile: FlowFile, reason: string): void {
    this.hasRouted = true;
    this.#session.setAttributes(flowFile, { reason });
    // Without a penalty, a failure that is wired back would spin.
    this.#session.penalize(flowFile);
    this.#session.transfer(flowFile, 'failure', reason);
  }

  /** Gives up on those of the items that have no outcome yet. */
  retry(items: readonly FlowFileItem[], reason: string): void {
    for (const { flowFile, isRouted } of items) {
      if (isRouted) continue;
      this.#session.penalize(flowFile);
      this.#session.transfer(flowFile, 'retry', reason);
    }
  }
}
