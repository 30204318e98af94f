import type { Duplex } from 'node:stream';
import { formatDataSize, ValueError } from '@millrace/sdk';
import type { Connection, Submittable } from 'pg';
import type { Column, TextRow } from '../types/decoders.ts';
import type { BoundStatement } from './bind.ts';
import { largestRow, type RowReceiver } from './row-tap.ts';

const mostBytesAhead = 256 * 1024;

/** The driver's connection as it is: its published types are those of an older version. */
interface Wire {
  stream: Duplex;
  parse(message: { text: string; types?: BoundStatement['types'] }): void;
  bind(message: { values?: BoundStatement['values'] }): void;
  describe(message: { type: 'S' | 'P' }): void;
  execute(): void;
  sync(): void;
}

/**
 * One statement's trip to the server. Rows come from the `RowTap`, and the driver calls the `handle` methods.
 *
 * All rows are asked for at once, and the socket is paused while a page waits to be taken. Unlike a cursor's count of
 * rows, that bounds memory however wide they are, costs no round trip per page, and lets the server work ahead.
 */
export class Exchange implements Submittable, RowReceiver {
  columns: readonly Column[] = [];
  /** False once the server has nothing more to send. */
  isRunning = true;

  readonly #statement: BoundStatement;
  readonly #purpose: 'describe' | 'run';
  readonly #mostRowsAhead: number;
  #socket: Duplex | undefined;
  #rows: TextRow[] = [];
  #bytesAhead = 0;
  #failure: { reason: unknown } | undefined;
  #wake: (() => void) | undefined;

  constructor(statement: BoundStatement, purpose: 'describe' | 'run', fetchSize?: number) {
    this.#statement = statement;
    this.#purpose = purpose;
    this.#mostRowsAhead = fetchSize || Number.POSITIVE_INFINITY;
  }

  /** The rows that have arrived, or undefined after the last. Rows that came before a failure are handed over first. */
  async nextPage(): Promise<TextRow[] | undefined> {
    while (this.#rows.length === 0) {
      if (this.#failure) throw this.#failure.reason;
      if (!this.isRunning) return undefined;
      await new Promise<void>((resolve) => {
        this.#wake = resolve;
      });
    }

    const page = this.#rows;
    this.#rows = [];
    this.#bytesAhead = 0;
    if (!this.#failure) this.#socket?.resume();
    return page;
  }

  /** Gives up on a statement that the server is still running. The connection is of no use afterwards. */
  interrupt(reason: unknown): void {
    if (!this.isRunning) return;
    this.#failure ??= { reason };
    this.#socket?.pause();
    this.#notify();
  }

  submit(connection: Connection): void {
    const wire = connection as unknown as Wire;
    this.#socket = wire.stream;

    wire.stream.cork();
    wire.parse(this.#statement);
    if (this.#purpose === 'describe') {
      wire.describe({ type: 'S' });
    } else {
      wire.bind(this.#statement);
      wire.describe({ type: 'P' });
      wire.execute();
    }
    wire.sync();
    wire.stream.uncork();
  }

  receiveRow(row: TextRow, size: number): void {
    this.#rows.push(row);
    this.#bytesAhead += size;
    if (this.#bytesAhead >= mostBytesAhead || this.#rows.length === this.#mostRowsAhead) this.#socket?.pause();
    this.#notify();
  }

  refuseRow(): void {
    this.interrupt(new ValueError(`A row is larger than ${formatDataSize(largestRow)}. Select less of it.`));
  }

  handleRowDescription(message: { fields: Column[] }): void {
    this.columns = message.fields;
  }

  handleCommandComplete(): void {}

  handleEmptyQuery(): void {}

  handleCopyInResponse(): void {
    this.interrupt(new ValueError('COPY FROM STDIN is not supported. Use INSERT.'));
  }

  handleCopyData(): void {
    this.interrupt(new ValueError('COPY TO STDOUT is not supported. Use SELECT.'));
  }

  handleError(reason: unknown): void {
    this.#failure ??= { reason };
    this.handleReadyForQuery();
  }

  handleReadyForQuery(): void {
    this.isRunning = false;
    this.#socket?.resume();
    this.#socket = undefined;
    this.#notify();
  }

  #notify(): void {
    this.#wake?.();
    this.#wake = undefined;
  }
}
