import {
  applyChanges,
  type Catalog,
  type Flow,
  own,
  type Position,
  type ProcessorConfig,
  type ProcessorDescriptor,
} from '@millrace/flow';
import { withEntry, withoutKeys } from './records.ts';

export type Section = 'processors' | 'services';

export function addProcessor(flow: Flow, id: string, descriptor: ProcessorDescriptor, position: Position): Flow {
  const config: ProcessorConfig = { type: descriptor.type, properties: {}, terminate: [] };
  if (descriptor.suggestedSchedule) config.schedule = descriptor.suggestedSchedule;

  return {
    ...flow,
    processors: withEntry(flow.processors, id, config),
    layout: withEntry(flow.layout, id, position),
  };
}

export function addService(flow: Flow, id: string, type: string): Flow {
  return { ...flow, services: withEntry(flow.services, id, { type, properties: {} }) };
}

export function updateProcessor(flow: Flow, id: string, update: Partial<ProcessorConfig>): Flow {
  const config = own(flow.processors, id);
  return config ? { ...flow, processors: withEntry(flow.processors, id, { ...config, ...update }) } : flow;
}

export function setDisabled(flow: Flow, ids: readonly string[], disabled: boolean): Flow {
  return ids.reduce((result, id) => updateProcessor(result, id, { disabled: disabled || undefined }), flow);
}

export function moveProcessors(flow: Flow, positions: Readonly<Record<string, Position>>): Flow {
  const moved = Object.entries(positions)
    .filter(([id]) => own(flow.processors, id))
    .map(([id, { x, y }]) => [id, { x: Math.round(x), y: Math.round(y) }]);
  return { ...flow, layout: { ...flow.layout, ...Object.fromEntries(moved) } };
}

/** What the document holds for a typed text: nothing, if it is empty or the default. */
export function storedText(text: string, fallback?: string): string | undefined {
  return text === '' || text === fallback ? undefined : text;
}

export function setValue(flow: Flow, path: string[], value: unknown): Flow {
  return applyChanges(flow, [{ path, value }]);
}

/** Removes processors, connections and services. A processor takes its connections with it. */
export function removeComponents(flow: Flow, ids: readonly string[]): Flow {
  const gone = new Set(ids);
  const loose = Object.entries(flow.connections)
    .filter(([, { from, to }]) => gone.has(from) || gone.has(to))
    .map(([id]) => id);

  return {
    ...flow,
    services: withoutKeys(flow.services, gone),
    processors: withoutKeys(flow.processors, gone),
    connections: withoutKeys(flow.connections, [...gone, ...loose]),
    layout: withoutKeys(flow.layout, gone),
  };
}

/** The components that have a service property set to this service. */
export function usersOfService(flow: Flow, catalog: Catalog, serviceId: string): string[] {
  const descriptors = [...catalog.processors, ...catalog.services];

  return [...Object.entries(flow.processors), ...Object.entries(flow.services)]
    .filter(([, config]) =>
      descriptors
        .find(({ type }) => type === config.type)
        ?.properties.some(({ kind, name }) => kind === 'service' && own(config.properties, name) === serviceId),
    )
    .map(([id]) => id);
}

/** Fills a canvas that has no processors. Services and parameters that the user already made are kept. */
export function adoptExample(flow: Flow, example: Flow): Flow {
  return {
    ...example,
    name: flow.name ?? example.name,
    parameters: { ...example.parameters, ...flow.parameters },
    services: { ...example.services, ...flow.services },
  };
}
