import { didYouMean, parameterVariable, substituteParameters, ValueError } from '@millrace/flow';
import type { FlowSetup } from './plan.ts';

/** Fills in `#{name}`. Throws a `ValueError` for one that has no value. */
export type FillParameters = (text: string) => string;

export function parameterFiller({ flow, parameters = {} }: FlowSetup): FillParameters {
  const supplied = new Map(Object.entries(parameters));
  const declared = new Map(Object.entries(flow.parameters));

  function valueFor(name: string, within: readonly string[]): string {
    if (within.includes(name)) throw new ValueError(`The parameter "${name}" refers to itself.`);

    // A supplied value is taken as it is, since a password may hold anything. One in the file may refer to a secret.
    const value = supplied.get(name);
    if (value !== undefined) return value;

    const text = declared.get(name);
    if (text !== undefined) return substituteParameters(text, (inner) => valueFor(inner, [...within, name]));

    const hint = didYouMean(name, [...declared.keys(), ...supplied.keys()]);
    const ways = `Define it under parameters, pass --param ${name}=…, or set ${parameterVariable(name)}.`;
    throw new ValueError(`The parameter "${name}" has no value.${hint} ${ways}`);
  }

  return (text) => substituteParameters(text, (name) => valueFor(name, []));
}
