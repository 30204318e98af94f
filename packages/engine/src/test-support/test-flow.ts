import { mkdtemp, readdir, rm, stat } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { emptyFlow } from '@millrace/flow';
import { defineProcessor } from '@millrace/sdk';
import { vi } from 'vitest';
import { Components } from '../catalog/components.ts';
import { Engine } from '../engine.ts';

/** Waits until the condition holds. */
export function until(condition) {
  return vi.waitUntil(condition, { timeout: 50_000, interval: 2 });
}

/** `a -> b` carries success, and `a failure -> b` that relationship. Its id is `a-b`. */
function connectionOf(text, settings, { processors }) {
  const [, from, relationship = 'success', to] = /^(\S+)(?: (\S+))? -> (\S+)$/.exec(text);
  return [`${from}-${to}`, { from, relationships: from in processors ? [relationship] : [], to, ...settings }];
}

/**
 * A flow on a real engine and a real data folder. Each processor is given as the hooks of its definition, with its
 * settings under `config`. All have the relationships success and failure, which end there unless they are wired.
 */
export async function testFlow({ processors, wires = {}, services = {}, options = {}, ...rest }) {
  const flow = { ...emptyFlow(), ...rest };
  const definitions = [];

  for (const [id, { config, ...hooks }] of Object.entries(processors)) {
    const relationships = { success: '', failure: '' };
    definitions.push(
      defineProcessor({ type: id, summary: '', input: 'allowed', properties: {}, relationships, ...hooks }),
    );
    flow.processors[id] = { type: id, properties: {}, terminate: ['success', 'failure'], ...config };
  }
  for (const [id, { definition, ...config }] of Object.entries(services)) {
    definitions.push(definition);
    flow.services[id] = { type: definition.type, properties: {}, ...config };
  }

  const listed = Array.isArray(wires) ? wires.map((text) => [text, {}]) : Object.entries(wires);
  flow.connections = Object.fromEntries(listed.map(([text, settings]) => connectionOf(text, settings, flow)));

  const folder = await mkdtemp(join(tmpdir(), 'millrace-engine-'));
  const test = new TestFlow(flow, { folder, components: new Components(definitions), ...options });
  await test.open();
  return test;
}

class TestFlow {
  logs = [];

  constructor(flow, options) {
    this.flow = flow;
    this.options = options;
    this.folder = options.folder;
  }

  async open() {
    this.engine = await Engine.open({ ...this.options, onLog: (line) => this.logs.push(line) });
    this.problems = await this.engine.load({ flow: this.flow });
  }

  async restart(whileClosed) {
    await this.engine.close();
    await whileClosed?.();
    await this.open();
  }

  /** Edits as the canvas does: queued FlowFiles may only be dropped from the listed connections. */
  async edit(change, dropQueued = []) {
    const flow = structuredClone(this.flow);
    change(flow);
    this.problems = await this.engine.load({ flow }, dropQueued);
    this.flow = flow;
  }

  start(...ids) {
    return this.engine.act({ action: 'start', ids: ids.length > 0 ? ids : undefined });
  }

  async stop(id) {
    await this.engine.act({ action: 'stop', ids: [id] });
    await until(() => this.status(id).state === 'stopped');
  }

  async once(id) {
    await this.engine.act({ action: 'run-once', ids: [id] });
    await until(() => this.status(id).state === 'stopped');
  }

  status(id) {
    return this.engine.status().processors[id];
  }

  queued(id) {
    return this.engine.status().connections[id].count;
  }

  /** Waits until the processor gives this kind of reason for not moving, and returns the reason. */
  waiting(id, kind) {
    return until(() => {
      const { reason } = this.status(id);
      return reason?.kind === kind && reason;
    });
  }

  messages() {
    return this.engine.bulletins().map(({ message }) => message);
  }

  async [Symbol.asyncDispose]() {
    await this.engine.close().catch(() => {});
    await rm(this.folder, { recursive: true, force: true });
  }
}

export async function allPages(fetchPage) {
  const items = [];
  for (let page = await fetchPage({}); ; page = await fetchPage({ after: page.next })) {
    items.push(...page.items);
    if (page.next === undefined) return items;
  }
}

export async function contentOf(flow, { pieces }) {
  return Buffer.concat(await Promise.all(pieces.map((piece) => flow.engine.readContent(piece)))).toString();
}

export async function contentBytes(folder) {
  const names = await readdir(join(folder, 'content'));
  const sizes = await Promise.all(names.map(async (name) => (await stat(join(folder, 'content', name))).size));
  return sizes.reduce((sum, size) => sum + size, 0);
}
