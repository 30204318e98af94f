import {
  type ComponentConfig,
  type ConnectionConfig,
  didYouMean,
  displayName,
  type Flow,
  flowDefaults,
  own,
  type Problem,
  type ProcessorConfig,
  parseDataSize,
  parseDuration,
} from '@millrace/flow';
import { messageOf, type ProcessorDefinition } from '@millrace/sdk';
import type { Components, Definition } from '../catalog/components.ts';
import { ownProblems } from './checks.ts';
import { type FillParameters, parameterFiller } from './parameters.ts';
import type { ComponentPlan, FlowPlan, FlowSetup, ProcessorPlan, ServicePlan, WirePlan } from './plan.ts';
import { emptySettings, readSettings } from './settings.ts';

type Path = [section: 'services' | 'processors' | 'connections', id: string, ...rest: string[]];

/** Checks a flow against the components' definitions, without touching a server. */
export function planFlow(setup: FlowSetup, components: Components): FlowPlan {
  return new Planner(setup, components).plan();
}

class Planner {
  readonly #flow: Flow;
  readonly #components: Components;
  readonly #fill: FillParameters;
  readonly #problems: Problem[] = [];
  readonly #errors = new Map<string, string[]>();
  readonly #services = new Map<string, ServicePlan>();
  readonly #servicesBeingPlanned = new Set<string>();
  readonly #processors = new Map<string, ProcessorPlan>();
  readonly #wires = new Map<string, WirePlan>();

  constructor(setup: FlowSetup, components: Components) {
    this.#flow = setup.flow;
    this.#components = components;
    this.#fill = parameterFiller(setup);
  }

  plan(): FlowPlan {
    const flow = this.#flow;
    for (const id of Object.keys(flow.services)) this.#service(id);
    for (const [id, config] of Object.entries(flow.connections)) this.#planWire(id, config);
    for (const [id, config] of Object.entries(flow.processors)) this.#planProcessor(id, config);

    // Last, because a check may look at its neighbours.
    for (const plan of this.#processors.values()) this.#runOwnCheck(plan);

    const plans = [...this.#services.values(), ...this.#processors.values()];
    return { ...this.#graph, problems: this.#problems, secrets: plans.flatMap((plan) => plan.settings.secrets) };
  }

  get #graph(): Pick<FlowPlan, 'flow' | 'services' | 'processors' | 'wires'> {
    return { flow: this.#flow, services: this.#services, processors: this.#processors, wires: this.#wires };
  }

  #service(id: string): ServicePlan | undefined {
    const config = own(this.#flow.services, id);
    if (!config || this.#services.has(id)) return this.#services.get(id);

    this.#servicesBeingPlanned.add(id);
    const plan = this.#planComponent(['services', id], config, this.#components.services);
    this.#servicesBeingPlanned.delete(id);

    this.#services.set(id, plan);
    this.#runOwnCheck(plan);
    return plan;
  }

  #planComponent<Kind extends Definition>(
    path: Path,
    config: ComponentConfig,
    known: ReadonlyMap<string, Kind>,
  ): ComponentPlan<Kind> {
    const [section, id] = path;
    const errors = this.#errorsOf(id);
    const definition = known.get(config.type);
    if (!definition) {
      const kind = section === 'services' ? 'service' : 'processor';
      this.#error(
        [...path, 'type'],
        `There is no ${kind} of the type "${config.type}".${didYouMean(config.type, known.keys())}`,
      );
      return { id, definition, settings: emptySettings(), errors, fingerprint: config.type };
    }

    const report = (name: string, message: string): void => this.#error([...path, 'properties', name], message);
    const settings = readSettings(definition, config.properties, this.#fill, report);

    const used: (string | undefined)[] = [];
    for (const [key, serviceId] of settings.serviceIds) {
      const { name = key, service = '' } = definition.properties[key]?.descriptor ?? {};
      const fault = this.#faultOfReference(serviceId, service);
      if (fault) report(name, `${name}: ${fault}`);
      used.push(this.#services.get(serviceId)?.fingerprint);
    }
    return { id, definition, settings, errors, fingerprint: JSON.stringify([config.type, [...settings.texts], used]) };
  }

  #faultOfReference(id: string, wanted: string): string | undefined {
    if (this.#servicesBeingPlanned.has(id)) return `the service "${id}" would depend on itself.`;

    const service = this.#service(id);
    if (!service) return `there is no service "${id}".${didYouMean(id, Object.keys(this.#flow.services))}`;

    const name = displayName(this.#flow, id);
    if (service.definition && !service.definition.provides.some((provided) => provided.name === wanted)) {
      return `"${name}" is a ${service.definition.type}, which is no ${wanted}.`;
    }
    return service.errors.length > 0 ? `the service "${name}" is not valid.` : undefined;
  }

  #planProcessor(id: string, config: ProcessorConfig): void {
    const path: Path = ['processors', id];
    const base = this.#planComponent(path, config, this.#components.processors);
    const schedule = this.#quantity([...path, 'schedule'], config.schedule, flowDefaults.schedule, parseDuration);
    const penalty = this.#quantity([...path, 'penalty'], config.penalty, flowDefaults.penalty, parseDuration);
    if (base.definition) this.#checkWiring(path, config, base.definition);

    this.#processors.set(id, {
      ...base,
      fingerprint: `${base.fingerprint} ${schedule} ${penalty}`,
      schedule,
      penalty,
      terminated: new Set(config.terminate),
      isDisabled: config.disabled === true,
    });
  }

  #checkWiring(path: Path, config: ProcessorConfig, definition: ProcessorDefinition): void {
    const id = path[1];
    const wires = [...this.#wires.values()];

    const hasInput = wires.some((wire) => wire.to === id && wire.from !== id);
    if (definition.input === 'required' && !hasInput)
      this.#error(path, 'It needs input: connect another processor to it.');
    if (definition.input === 'forbidden' && hasInput)
      this.#error(path, 'It takes no input: remove the connection into it.');

    this.#checkRelationships([...path, 'terminate'], config.terminate, definition);
    const connected = wires.filter((wire) => wire.from === id).flatMap((wire) => wire.relationships);
    for (const name of Object.keys(definition.relationships)) {
      if (connected.includes(name) || config.terminate.includes(name)) continue;
      this.#error([...path, 'relationships', name], `"${name}" leads nowhere: connect it or terminate it.`);
    }
  }

  #checkRelationships(path: Path, names: readonly string[], definition: ProcessorDefinition): void {
    const known = Object.keys(definition.relationships);
    for (const name of names.filter((candidate) => !known.includes(candidate))) {
      this.#error(path, `${definition.type} has no relationship "${name}".${didYouMean(name, known)}`);
    }
  }

  #planWire(id: string, config: ConnectionConfig): void {
    const path: Path = ['connections', id];
    const { processors } = this.#flow;

    const looseEnds = (['from', 'to'] as const).filter((end) => !own(processors, config[end]));
    for (const end of looseEnds) {
      this.#error(
        [...path, end],
        `There is no processor "${config[end]}".${didYouMean(config[end], Object.keys(processors))}`,
      );
    }

    const source = this.#components.processors.get(own(processors, config.from)?.type ?? '');
    if (source) this.#checkRelationships([...path, 'relationships'], config.relationships, source);
    if (config.relationships.length === 0) this.#error([...path, 'relationships'], 'Choose at least one relationship.');

    const maxBytes = this.#quantity([...path, 'maxSize'], config.maxSize, flowDefaults.maxSize, parseDataSize);
    const { from, to, relationships, maxCount = flowDefaults.maxCount } = config;
    if (looseEnds.length === 0)
      this.#wires.set(id, { id, from, to, relationships: [...new Set(relationships)], maxCount, maxBytes });
  }

  #quantity(path: Path, text: string | undefined, fallback: string, parse: (text: string) => number): number {
    try {
      return parse(this.#fill(text ?? '') || fallback);
    } catch (error) {
      this.#error(path, messageOf(error));
      return parse(fallback);
    }
  }

  /** A component's own check can rely on each of its properties being valid. */
  #runOwnCheck(plan: ComponentPlan<Definition>): void {
    const hasBadProperty = this.#problems.some(({ path }) => path[1] === plan.id && path[2] === 'properties');
    if (hasBadProperty) return;

    for (const problem of ownProblems(this.#graph, plan)) {
      this.#problems.push(problem);
      if (problem.severity === 'error') plan.errors.push(problem.message);
    }
  }

  #error(path: Path, message: string): void {
    this.#problems.push({ severity: 'error', path, message });
    this.#errorsOf(path[1]).push(message);
  }

  #errorsOf(id: string): string[] {
    const errors = this.#errors.get(id) ?? [];
    this.#errors.set(id, errors);
    return errors;
  }
}
