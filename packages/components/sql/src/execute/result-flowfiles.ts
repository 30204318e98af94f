import { randomUUID } from 'node:crypto';
import type { FlowFile, RecordEncoder, Session } from '@millrace/sdk';
import type { RowReader } from './row-reader.ts';

/** The FlowFiles of one query. Each is held back until it is released, so that a failure can still withdraw it. */
export class ResultFlowFiles {
  readonly #session: Session<'success'>;
  readonly #input: FlowFile | undefined;
  readonly #address: string;
  readonly #identifier = randomUUID();
  #held: FlowFile[] = [];
  #count = 0;

  constructor(session: Session<'success'>, input: FlowFile | undefined, address: string) {
    this.#address = address;
    this.#session = session;
    this.#input = input;
  }

  get heldCount(): number {
    return this.#held.length;
  }

  /** Writes the next rows to a new FlowFile, and says whether it is full. A `maxRows` of 0 takes them all. */
  async add(rows: RowReader, maxRows: number, encoder: RecordEncoder, executionTime: number): Promise<boolean> {
    const flowFile = this.#session.create(this.#input);
    this.#session.recordTransit(flowFile, this.#input ? 'FETCH' : 'RECEIVE', this.#address);
    this.#held.push(flowFile);

    const start = performance.now();
    const rowsBefore = rows.count;
    const most = maxRows || Number.POSITIVE_INFINITY;
    await this.#session.write(flowFile, encoder.encode(rows.take(most)));

    const rowCount = rows.count - rowsBefore;
    const fetchTime = Math.round(performance.now() - start);
    this.#session.setAttributes(flowFile, {
      ...encoder.attributes,
      'record.count': rowCount,
      'executesql.row.count': rowCount,
      'executesql.resultset.index': 0,
      'executesql.query.executiontime': executionTime,
      'executesql.query.fetchtime': fetchTime,
      'executesql.query.duration': executionTime + fetchTime,
      ...(this.#input && { 'input.flowfile.uuid': this.#input.uuid, 'executesql.error.message': null }),
      // A count inherited from the input would belong to another identifier.
      ...(maxRows > 0 && {
        'fragment.identifier': this.#identifier,
        'fragment.index': this.#count,
        'fragment.count': null,
      }),
    });
    this.#count++;
    return rowCount === most;
  }

  /** Gives the held FlowFiles their number, for when they are all that there will be. */
  writeFragmentCount(): void {
    for (const flowFile of this.#held) this.#session.setAttributes(flowFile, { 'fragment.count': this.#count });
  }

  release(): void {
    for (const flowFile of this.#held) this.#session.transfer(flowFile, 'success');
    this.#held = [];
  }

  withdraw(): void {
    for (const flowFile of this.#held) this.#session.remove(flowFile);
    this.#held = [];
  }
}
