import { type FlowFile, ValueError } from '@millrace/sdk';
import { Bulk, type BulkItem } from '../bulk/bulk.ts';
import { IdField } from '../documents/id-field.ts';
import { objectOnOneLine } from '../documents/one-line.ts';
import type { Settings } from './properties.ts';

export interface FlowFileItem extends BulkItem {
  readonly flowFile: FlowFile;
  isRouted: boolean;
}

/** A bulk in which each FlowFile is one document. */
export class FlowFileBulk extends Bulk<FlowFileItem> {
  readonly #settings: Settings;
  readonly #idField: IdField | undefined;

  constructor(settings: Settings) {
    super();
    this.#settings = settings;
    this.#idField = settings.idPath && new IdField(settings.idPath);
  }

  /** Throws a `ValueError` that says why this FlowFile cannot be sent. */
  addFlowFile(flowFile: FlowFile, content: Buffer): void {
    const index = this.#settings.index(flowFile);
    const operation = this.#settings.operation(flowFile);
    const isDelete = operation === 'delete';

    const document = isDelete && !this.#idField ? undefined : objectOnOneLine(this.#inUtf8(content));
    const givenId = (document && this.#idField?.read(document)) ?? this.#idFromAttribute(flowFile);
    const ownsId = givenId === undefined;
    if (ownsId && operation !== 'index' && operation !== 'create') {
      throw new ValueError(`The operation ${operation} needs an identifier, and none is set.`);
    }

    // Left to the server, the id would differ with each attempt, and a retry would store the document twice.
    const id = givenId ?? flowFile.uuid;
    this.add({ operation, index, id, ownsId, flowFile, isRouted: false }, isDelete ? undefined : document);
  }

  #inUtf8(content: Buffer): Buffer {
    return this.#settings.characterSet === 'UTF-8' ? content : Buffer.from(content.toString('latin1'));
  }

  #idFromAttribute(flowFile: FlowFile): string | undefined {
    const name = this.#settings.idAttribute;
    if (!name) return undefined;

    const id = flowFile.attribute(name);
    if (!id) throw new ValueError(`The document has no id: the attribute ${name} is missing or empty.`);
    return id;
  }
}
