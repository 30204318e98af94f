import type { FlowFileView } from '@millrace/flow';
import type { Layers } from '../batches/layers.ts';
import { sizeOf } from '../content/slices.ts';
import type { Reporter } from '../status/reporter.ts';

/** A secret that has found its way into an attribute is masked. */
export function viewOf(layers: Layers, position: number, reporter: Reporter): FlowFileView {
  const attributes = [...layers.attributes(position)].map(([name, value]) => [name, reporter.redact(value)]);
  return {
    uuid: layers.uuid(position),
    size: sizeOf(layers.content(position)),
    entered: layers.birthTime('entered', position),
    lineageStart: layers.birthTime('lineageStart', position),
    attributes: Object.fromEntries(attributes),
  };
}
