/** Property values as the user wrote them, by property name. A property at its default is absent. */
export type PropertyTexts = Record<string, string>;

export interface ComponentConfig {
  type: string;
  /** Shown on the canvas. The id stands in when there is none. */
  name?: string;
  comments?: string;
  properties: PropertyTexts;
}

export type ServiceConfig = ComponentConfig;

export interface ProcessorConfig extends ComponentConfig {
  /** The pause between the end of one run and the start of the next. */
  schedule?: string;
  /** How long a penalised FlowFile is held back. */
  penalty?: string;
  disabled?: boolean;
  /** Relationships whose FlowFiles leave the flow here. A connection on the same relationship wins. */
  terminate: string[];
}

export interface ConnectionConfig {
  from: string;
  relationships: string[];
  to: string;
  /** Back pressure by number of FlowFiles; 0 turns it off. */
  maxCount?: number;
  /** Back pressure by size, such as `1 GB`; `0 B` turns it off. */
  maxSize?: string;
}

export interface Position {
  x: number;
  y: number;
}

/** A flow in memory. Services, processors and connections are keyed by ids that are unique across all three. */
export interface Flow {
  name?: string;
  parameters: Record<string, string>;
  services: Record<string, ServiceConfig>;
  processors: Record<string, ProcessorConfig>;
  connections: Record<string, ConnectionConfig>;
  layout: Record<string, Position>;
}

export const flowDefaults = { schedule: '0 sec', penalty: '30 sec', maxCount: 10_000, maxSize: '1 GB' } as const;

export function emptyFlow(): Flow {
  return { parameters: {}, services: {}, processors: {}, connections: {}, layout: {} };
}

/** Looks up a key that a user chose, so that `constructor` finds nothing inherited. */
export function own<T>(record: Readonly<Record<string, T>>, key: string): T | undefined {
  return Object.hasOwn(record, key) ? record[key] : undefined;
}

export function displayName(flow: Flow, id: string): string {
  const connection = own(flow.connections, id);
  if (connection) return `${displayName(flow, connection.from)} → ${displayName(flow, connection.to)}`;

  return (own(flow.processors, id) ?? own(flow.services, id))?.name ?? id;
}
