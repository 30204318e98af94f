import { basename } from 'node:path';
import { EngineError, type FlowSetup, type RemoteEngine, type RemovedQueues } from '@millrace/engine';
import {
  applyChanges,
  type Catalog,
  type Change,
  ChangeError,
  type EditRequest,
  type Flow,
  type FlowSnapshot,
  formatDataSize,
  type Problem,
} from '@millrace/flow';
import { checkShape, FlowFileError, largestFlowFile, type ParsedFlow, rewriteFlow } from '@millrace/flow/file';
import { stageFile } from './durable-file.ts';
import { parseFlowOrEmpty, readFlowText } from './flow-file.ts';
import { type ParameterSources, supplyParameters, withoutSecrets } from './parameters.ts';
import { SecretStore, type Secrets } from './secret-store.ts';
import { liftSecrets, secretParameterTest } from './secrets.ts';

export interface ProjectOptions {
  path: string;
  /** What was read from that path. */
  file: ParsedFlow;
  dataFolder: string;
  engine: RemoteEngine;
  parameters: ParameterSources;
}

interface Version {
  file: ParsedFlow;
  /** What clients and the engine get: the file's flow, less any secret that someone wrote into the file by hand. */
  flow: Flow;
  secrets: Secrets;
}

function applyChecked(flow: Flow, changes: readonly Change[]): Flow {
  try {
    const result = checkShape(applyChanges(flow, changes));
    if ('flow' in result) return result.flow;
    throw new ChangeError(result.errors.map((error) => error.message).join(' '));
  } catch (error) {
    throw error instanceof ChangeError ? new EngineError('bad-request', error.message) : error;
  }
}

/** A flow file, its secrets and the engine that runs it, kept in step. */
export class Project {
  readonly engine: RemoteEngine;
  readonly catalog: Catalog;
  /** Called after each change of the flow or of its problems. */
  onChange: () => void = () => {};

  readonly #options: ProjectOptions;
  readonly #secretStore: SecretStore;
  #version: Version;
  #problems: Problem[] = [];
  /** Starts from the clock, so that a page from before a restart cannot match it by chance. */
  #revision = Date.now();
  #lastEdit: Promise<unknown> = Promise.resolve();

  static async open(options: ProjectOptions): Promise<Project> {
    const secretStore = new SecretStore(options.dataFolder);
    const project = new Project(options, await options.engine.catalog(), secretStore, await secretStore.read());
    await project.#adopt(options.file);
    return project;
  }

  private constructor(options: ProjectOptions, catalog: Catalog, secretStore: SecretStore, secrets: Secrets) {
    this.engine = options.engine;
    this.catalog = catalog;
    this.#options = options;
    this.#secretStore = secretStore;
    this.#version = { file: options.file, flow: options.file.flow, secrets };
  }

  get snapshot(): FlowSnapshot {
    const { flow, secrets } = this.#version;
    const supplied = supplyParameters(flow, this.#options.parameters, secrets);
    return {
      revision: this.#revision,
      fileName: basename(this.#options.path),
      flow,
      problems: this.#problems,
      supplied: withoutSecrets(supplied, secretParameterTest(flow, this.catalog)),
    };
  }

  check(changes: readonly Change[]): Promise<Problem[]> {
    return this.engine.check(this.#setupOf(this.#lift(applyChecked(this.#version.flow, changes))));
  }

  /** Applies the edit to the engine and saves it, or does neither. */
  edit(request: EditRequest): Promise<FlowSnapshot> {
    const result = this.#lastEdit.then(() => this.#edit(request));
    this.#lastEdit = result.catch(() => {});
    return result;
  }

  /** Data without a connection is among the problems, so they may differ once this is done. */
  async changingQueues<Result>(change: Promise<Result>): Promise<Result> {
    const result = await change;
    this.#problems = await this.engine.problems();
    this.onChange();
    return result;
  }

  async #edit({ revision, changes, dropQueued = [] }: EditRequest): Promise<FlowSnapshot> {
    await this.#adoptOutsideEdit();
    if (revision !== this.#revision)
      throw new EngineError('stale-revision', 'The flow has changed since you loaded it.');

    const { flow, secrets, changes: references } = this.#lift(applyChecked(this.#version.flow, changes));
    const file = rewriteFlow(this.#version.file, applyChecked(this.#version.file.flow, [...changes, ...references]));
    if (Buffer.byteLength(file.text) > largestFlowFile) {
      throw new EngineError('bad-request', `A flow file cannot be larger than ${formatDataSize(largestFlowFile)}.`);
    }

    await using staged = await stageFile(this.#options.path, file.text).catch((error: Error) => {
      throw new EngineError('conflict', `The flow file cannot be saved, so the change was not made: ${error.message}`);
    });
    await this.#switchTo({ file, flow, secrets }, dropQueued, () => staged.publish());
    return this.snapshot;
  }

  /** An edit must never overwrite what someone has saved from a text editor meanwhile. */
  async #adoptOutsideEdit(): Promise<void> {
    try {
      const text = await readFlowText(this.#options.path);
      if (text?.trim() && text !== this.#version.file.text) await this.#adopt(parseFlowOrEmpty(text));
    } catch (error) {
      if (!(error instanceof FlowFileError)) throw error;
      throw new EngineError(
        'conflict',
        `The flow file was changed on disk and cannot be read. Mend it first. ${error.message}`,
      );
    }
  }

  async #adopt(file: ParsedFlow): Promise<void> {
    await this.#switchTo({ ...this.#lift(file.flow), file }, 'keep');
  }

  async #switchTo(next: Version, removedQueues: RemovedQueues, save?: () => Promise<void>): Promise<void> {
    const current = this.#version;
    const problems = await this.engine.load(this.#setupOf(next), removedQueues);

    try {
      const hasNewSecret = [...next.secrets].some(([name, value]) => current.secrets.get(name) !== value);
      if (hasNewSecret) await this.#secretStore.write(next.secrets);
      await save?.();
    } catch (error) {
      await this.engine.load(this.#setupOf(current), 'keep');
      throw error;
    }

    this.#version = next;
    this.#problems = problems;
    this.#revision++;
    this.onChange();
  }

  #lift(written: Flow): { flow: Flow; secrets: Secrets; changes: Change[] } {
    const lifted = liftSecrets(written, this.catalog);
    return { ...lifted, secrets: new Map([...this.#version.secrets, ...lifted.secrets]) };
  }

  #setupOf({ flow, secrets }: Pick<Version, 'flow' | 'secrets'>): FlowSetup {
    const supplied = supplyParameters(flow, this.#options.parameters, secrets);
    const isSecret = secretParameterTest(flow, this.catalog);

    return {
      flow,
      parameters: Object.fromEntries(supplied.map(({ name, value }) => [name, value])),
      secretParameters: supplied
        .filter(({ name, source }) => source === 'secret' || isSecret(name))
        .map(({ name }) => name),
    };
  }
}
