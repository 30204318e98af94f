import {
  didYouMean,
  groupChain,
  maskUrlPasswords,
  own,
  parameterVariable,
  qualifiedParameter,
  referencedParameters,
  substituteParameters,
  ValueError,
} from '@millrace/flow';
import type { FlowSetup } from './plan.ts';

/** A parameter's value from outside the file, or its text in the file and the place from which that sees others. */
type Source = { key: string; value: string } | { key: string; text: string; scope: Parameters };

/** The parameters as seen from inside one group. */
export class Parameters {
  readonly #setup: FlowSetup;
  /** The group and those around it. */
  readonly #groups: readonly string[];

  constructor(setup: FlowSetup, group: string | undefined) {
    this.#setup = setup;
    this.#groups = groupChain(setup.flow, group);
  }

  /** Fills in `#{name}`. Throws a `ValueError` for one that has no value. */
  fill(text: string): string {
    return this.#fill(text, []);
  }

  /** Throws a `ValueError` if the text refers to a secret, or to a URL that has a password. */
  refuseSecrets(text: string): void {
    this.fill(text);

    for (const name of referencedParameters(text)) {
      const source = this.#sourceOf(name);
      if ('scope' in source) {
        source.scope.refuseSecrets(source.text);
      } else if (
        this.#setup.secretParameters?.includes(source.key) ||
        maskUrlPasswords(source.value) !== source.value
      ) {
        throw new ValueError(`The parameter "${name}" is a secret, and this property could put it into a FlowFile.`);
      }
    }
  }

  #fill(text: string, within: readonly string[]): string {
    return substituteParameters(text, (name) => {
      const source = this.#sourceOf(name);
      if (within.includes(source.key)) throw new ValueError(`The parameter "${name}" refers to itself.`);

      // A supplied value is taken as it is, since a password may hold anything. One in the file may refer to a secret.
      return 'value' in source ? source.value : source.scope.#fill(source.text, [...within, source.key]);
    });
  }

  #sourceOf(name: string): Source {
    const { flow, parameters: supplied = {} } = this.#setup;
    const scopes = [...this.#groups, undefined].map((group) => ({
      group,
      key: group === undefined ? name : qualifiedParameter(group, name),
      declared: (group === undefined ? flow : flow.groups[group])?.parameters ?? {},
    }));

    for (const { key } of scopes) {
      const value = own(supplied, key);
      if (value !== undefined) return { key, value };
    }
    for (const { group, key, declared } of scopes) {
      const text = own(declared, name);
      if (text !== undefined) return { key, text, scope: new Parameters(this.#setup, group) };
    }

    const hint = didYouMean(name, [
      ...scopes.flatMap(({ declared }) => Object.keys(declared)),
      ...Object.keys(supplied),
    ]);
    const ways = `Define it under parameters, pass --param ${name}=…, or set ${parameterVariable(name)}.`;
    throw new ValueError(`The parameter "${name}" has no value.${hint} ${ways}`);
  }
}
