import type { ComponentConfig, Flow, ProcessorConfig } from '../document/flow.ts';
import { flowFormat } from './read.ts';

/** A flow as its file holds it: text only, in a fixed order, and nothing that is empty. */
export type Written = string | Written[] | WrittenMap;
export type WrittenMap = Map<string, Written>;

function mapOf(entries: Iterable<readonly [string, Written | number | boolean | undefined]>): WrittenMap {
  const map: WrittenMap = new Map();
  for (const [key, value] of entries) {
    const isEmpty = (Array.isArray(value) && value.length === 0) || (value instanceof Map && value.size === 0);
    if (value !== undefined && !isEmpty) map.set(key, typeof value === 'object' ? value : String(value));
  }
  return map;
}

function fields(record: Record<string, Written | number | boolean | undefined>): WrittenMap {
  return mapOf(Object.entries(record));
}

function section<Item>(items: Record<string, Item>, convert: (item: Item) => Written): WrittenMap {
  return mapOf(Object.entries(items).map(([id, item]) => [id, convert(item)]));
}

function component(config: ComponentConfig & Partial<ProcessorConfig>): WrittenMap {
  const { type, name, comments, disabled, schedule, penalty, properties, terminate } = config;
  return fields({ type, name, comments, disabled, schedule, penalty, properties: fields(properties), terminate });
}

export function fileForm(flow: Flow, connectionOrder: readonly string[], writtenIds: ReadonlySet<string>): WrittenMap {
  const connections = connectionOrder.map((id) => {
    const { from, relationships, to, maxCount, maxSize } = flow.connections[id] ?? {};
    return fields({ id: writtenIds.has(id) ? id : undefined, from, relationships, to, maxCount, maxSize });
  });

  return fields({
    millrace: flowFormat,
    name: flow.name,
    parameters: fields(flow.parameters),
    services: section(flow.services, component),
    processors: section(flow.processors, component),
    connections,
    layout: section(flow.layout, ({ x, y }) => fields({ x, y })),
  });
}
