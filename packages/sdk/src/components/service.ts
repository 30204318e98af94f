import type { TestReport } from '@millrace/flow';
import type { Properties } from '../properties/property.ts';
import type { ComponentContext, ComponentDefinition } from './component.ts';
import type { ServiceInterface } from './service-interface.ts';

export interface ServiceDefinition<Declared extends Properties = Properties, Instance = unknown>
  extends ComponentDefinition<Declared> {
  readonly kind: 'service';
  readonly provides: readonly ServiceInterface[];
  /** Returns what processors get as the property's value. Import drivers here, but leave connecting to first use. */
  enable(context: ComponentContext<Declared>): Instance | Promise<Instance>;
  disable?(instance: Instance): void | Promise<void>;
  /** Offered on the canvas by name. They work whether or not the service is enabled. */
  readonly operations?: {
    /** Really connects, and reports each step up to the one that failed. */
    test?(context: ComponentContext<Declared>): Promise<TestReport>;
  };
}

export function defineService<Declared extends Properties, Instance>(
  definition: Omit<ServiceDefinition<Declared, Instance>, 'kind'>,
): ServiceDefinition<Declared, Instance> {
  return { kind: 'service', ...definition };
}
