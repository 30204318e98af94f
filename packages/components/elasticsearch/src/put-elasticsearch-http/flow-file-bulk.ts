import { type FlowFile, ValueError } from '@millrace/sdk';
import { Bulk, type BulkItem, type Operation } from '../bulk/bulk.ts';
import { IdField } from '../documents/id-field.ts';
import { objectOnOneLine } from '../documents/one-line.ts';
import type { Settings } from './properties.ts';

/** A class, because V8 learns to put such literals among its old objects, where each keeps its FlowFile long after use. */
export class FlowFileItem implements BulkItem {
  readonly flowFile: FlowFile;
  readonly operation: Operation;
  readonly index: string;
  readonly id: string;
  readonly ownsId: boolean;
  isRouted = false;

  constructor(flowFile: FlowFile, operation: Operation, index: string, givenId: string | undefined) {
    this.flowFile = flowFile;
    this.operation = operation;
    this.index = index;
    // Left to the server, the id would differ with each attempt, and a retry would store the document twice.
    this.id = givenId ?? flowFile.uuid;
    this.ownsId = givenId === undefined;
  }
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
    if (givenId === undefined && operation !== 'index' && operation !== 'create') {
      throw new ValueError(`The operation ${operation} needs an identifier, and none is set.`);
    }

    this.add(new FlowFileItem(flowFile, operation, index, givenId), isDelete ? undefined : document);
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
