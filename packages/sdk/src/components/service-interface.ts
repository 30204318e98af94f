/** Names what a service offers, so that a property can ask for it without knowing which service it will get. */
export interface ServiceInterface<Api = unknown> {
  readonly name: string;
  /** Never set: it carries the type of the enabled service. */
  readonly api?: Api;
}

export function serviceInterface<Api>(name: string): ServiceInterface<Api> {
  return { name };
}
