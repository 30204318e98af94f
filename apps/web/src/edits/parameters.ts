import {
  type Flow,
  own,
  parameterNamePattern,
  referencedParameters,
  type SuppliedParameter,
  slug,
  unusedId,
} from '@millrace/flow';
import { setValue } from './components.ts';
import { withEntry } from './records.ts';

export interface ParameterEntry {
  name: string;
  /** The value in the flow file. */
  value?: string;
  supplied?: SuppliedParameter;
  /** The components that refer to it. */
  users: string[];
}

export function setParameter(flow: Flow, name: string, value: string | undefined): Flow {
  return { ...flow, parameters: withEntry(flow.parameters, name, value) };
}

export function referenceTo(name: string): string {
  return `#{${name}}`;
}

export function extractParameter(flow: Flow, path: string[], name: string, value: string): Flow {
  return setValue(setParameter(flow, name, value), path, referenceTo(name));
}

export function suggestParameterName(flow: Flow, component: string, property: string): string {
  return unusedId(`${component}.${slug(property) || 'value'}`, new Set(Object.keys(flow.parameters)));
}

/** Why a new parameter cannot have this name, if it cannot. */
export function parameterNameFault(flow: Flow, name: string): string | undefined {
  if (name === '__proto__') return 'This name is reserved.';
  if (!parameterNamePattern.test(name)) return 'Use letters, digits, spaces, dots, dashes and underscores.';
  return own(flow.parameters, name) === undefined ? undefined : 'There is already a parameter with this name.';
}

/** Every parameter that is declared, supplied from outside, or referred to without being either. */
export function listParameters(flow: Flow, supplied: readonly SuppliedParameter[]): ParameterEntry[] {
  const components = [...Object.entries(flow.processors), ...Object.entries(flow.services)];
  const uses = components.flatMap(([id, { properties }]) =>
    [...new Set(Object.values(properties).flatMap(referencedParameters))].map((name) => ({ name, id })),
  );
  const names = new Set([...Object.keys(flow.parameters), ...[...supplied, ...uses].map(({ name }) => name)]);

  return [...names].sort().map((name) => ({
    name,
    value: own(flow.parameters, name),
    supplied: supplied.find((parameter) => parameter.name === name),
    users: uses.filter((use) => use.name === name).map(({ id }) => id),
  }));
}
