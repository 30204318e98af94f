import { type ConnectionConfig, type Flow, sections } from './flow.ts';

export const idPattern = /^[A-Za-z][\w.-]*$/;

export function idsOf(flow: Flow): Set<string> {
  return new Set(sections.flatMap((section) => Object.keys(flow[section])));
}

/** `ExecuteSQLRecord` becomes `execute-sql-record`. */
export function slug(text: string): string {
  return text
    .replace(/([a-z\d])([A-Z])/g, '$1-$2')
    .replace(/([A-Z])([A-Z][a-z])/g, '$1-$2')
    .toLowerCase()
    .replace(/[^a-z\d]+/g, '-')
    .replace(/^[^a-z]+|-$/g, '');
}

export function unusedId(wanted: string, taken: ReadonlySet<string>): string {
  let id = wanted;
  for (let suffix = 2; taken.has(id); suffix++) id = `${wanted}-${suffix}`;
  return id;
}

export function newComponentId(flow: Flow, typeOrName: string): string {
  return unusedId(slug(typeOrName) || 'component', idsOf(flow));
}

export function defaultConnectionId(ends: Pick<ConnectionConfig, 'from' | 'to'>, taken: ReadonlySet<string>): string {
  return unusedId(`${ends.from}-to-${ends.to}`, taken);
}
