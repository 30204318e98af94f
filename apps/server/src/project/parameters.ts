import {
  type Flow,
  maskUrlPasswords,
  parameterVariable,
  referencedParameters,
  type SuppliedParameter,
} from '@millrace/flow';
import type { Secrets } from './secret-store.ts';

export interface ParameterSources {
  arguments: ReadonlyMap<string, string>;
  environment: Readonly<Record<string, string | undefined>>;
}

type Supplied = Required<SuppliedParameter>;

/** Every parameter that a flow declares or refers to. */
export function parameterNames(flow: Flow): Set<string> {
  const texts = [
    ...Object.values(flow.parameters),
    ...[...Object.values(flow.services), ...Object.values(flow.processors)].flatMap(({ properties }) =>
      Object.values(properties),
    ),
    ...Object.values(flow.processors).flatMap(({ schedule = '', penalty = '' }) => [schedule, penalty]),
    ...Object.values(flow.connections).map(({ maxSize = '' }) => maxSize),
  ];
  return new Set([...Object.keys(flow.parameters), ...texts.flatMap(referencedParameters)]);
}

/** The values that come from outside the file. An argument wins over the environment, and that over a stored secret. */
export function supplyParameters(flow: Flow, sources: ParameterSources, secrets: Secrets): Supplied[] {
  return [...parameterNames(flow)].flatMap((name) => {
    const candidates = [
      { name, source: 'argument', value: sources.arguments.get(name) },
      { name, source: 'environment', value: sources.environment[parameterVariable(name)] },
      { name, source: 'secret', value: secrets.get(name) },
    ];
    return candidates.find((candidate): candidate is Supplied => candidate.value !== undefined) ?? [];
  });
}

export function withoutSecrets(
  supplied: readonly Supplied[],
  isSecret: (name: string) => boolean,
): SuppliedParameter[] {
  return supplied.map(({ name, source, value }) =>
    source === 'secret' || isSecret(name) ? { name, source } : { name, source, value: maskUrlPasswords(value) },
  );
}
