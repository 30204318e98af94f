import type { Flow, Problem } from '@millrace/flow';
import type { Evaluator, ProcessorDefinition, ServiceDefinition } from '@millrace/sdk';

/** A flow, and the values that parameters have outside it, which win over its own. */
export interface FlowSetup {
  flow: Flow;
  parameters?: Readonly<Record<string, string>>;
}

/** A component's properties, read and checked. */
export interface Settings {
  /** By the definition's keys. Service properties are filled in when the component starts. */
  readonly values: Record<string, unknown>;
  readonly serviceIds: Map<string, string>;
  readonly dynamic: Map<string, Evaluator<string>>;
  /** By property name, with parameters and defaults filled in. */
  readonly texts: Map<string, string>;
  readonly secrets: string[];
}

export interface ComponentPlan<Definition = unknown> {
  readonly id: string;
  /** Undefined for a type that is not installed. */
  readonly definition: Definition | undefined;
  readonly settings: Settings;
  /** Why it cannot run. */
  readonly errors: string[];
  /** Changes whenever the component must be restarted, which includes a change in a service that it uses. */
  readonly fingerprint: string;
}

export type ServicePlan = ComponentPlan<ServiceDefinition>;

export interface ProcessorPlan extends ComponentPlan<ProcessorDefinition> {
  readonly schedule: number;
  readonly penalty: number;
  readonly terminated: ReadonlySet<string>;
  readonly isDisabled: boolean;
}

export type RunnablePlan = ProcessorPlan & { readonly definition: ProcessorDefinition };

export interface WirePlan {
  readonly id: string;
  readonly from: string;
  readonly to: string;
  readonly relationships: readonly string[];
  readonly maxCount: number;
  readonly maxBytes: number;
}

/** A flow made ready to run, with everything that is wrong with it. */
export interface FlowPlan {
  readonly flow: Flow;
  readonly services: ReadonlyMap<string, ServicePlan>;
  readonly processors: ReadonlyMap<string, ProcessorPlan>;
  readonly wires: ReadonlyMap<string, WirePlan>;
  readonly problems: readonly Problem[];
  readonly secrets: readonly string[];
}

export function isRunnable(plan: ProcessorPlan): plan is RunnablePlan {
  return plan.definition !== undefined && plan.errors.length === 0 && !plan.isDisabled;
}
