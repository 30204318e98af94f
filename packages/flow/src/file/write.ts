import { isMap, isSeq, type Node, visit } from 'yaml';
import { diff } from '../document/changes.ts';
import { type Flow, own } from '../document/flow.ts';
import { idsToWrite } from './connection-ids.ts';
import { fileForm, type WrittenMap } from './file-form.ts';
import { Patch } from './patch.ts';
import { FlowFileError, type ParsedFlow, parseFlow } from './read.ts';
import { renderPair } from './render.ts';

function render(form: WrittenMap): string {
  return [...form].map(([key, value]) => `${renderPair(key, value, '')}\n`).join('');
}

/** A new file for the flow. */
export function formatFlow(flow: Flow): string {
  const order = Object.keys(flow.connections);
  return render(fileForm(flow, order, idsToWrite(flow, order, new Set())));
}

function writtenIdsOf({ tree, connectionIds }: ParsedFlow): Set<string> {
  const list = tree.get('connections');
  return new Set(connectionIds.filter((_, index) => isSeq(list) && list.hasIn([index, 'id'])));
}

function parseIfValid(text: string): ParsedFlow | undefined {
  try {
    return parseFlow(text);
  } catch (error) {
    if (error instanceof FlowFileError) return undefined;
    throw error;
  }
}

/** The same flow with its comments, in the usual layout, and with each alias replaced by what it stands for. */
function spelledOut({ tree }: ParsedFlow): ParsedFlow | undefined {
  const copy = tree.clone();
  visit(copy, { Alias: (_, alias) => alias.resolve(copy)?.clone() as Node | undefined });
  visit(copy, {
    Value(_, node) {
      node.anchor = undefined;
    },
  });
  if (isMap(copy.contents)) copy.contents.flow = false;
  return parseIfValid(copy.toString({ lineWidth: 0 }));
}

/**
 * The file with the flow in it changed to this one. Lines that the change does not concern stay as they are, except
 * where YAML's anchors or an unusual layout tie them to one that it does: then the file is laid out again, and
 * failing that, written anew.
 */
export function rewriteFlow(old: ParsedFlow, flow: Flow): ParsedFlow {
  const staying = old.connectionIds.map((id) => own(flow.connections, id) !== undefined);
  const order = [
    ...new Set([...old.connectionIds.filter((_, index) => staying[index]), ...Object.keys(flow.connections)]),
  ];

  const writtenIds = writtenIdsOf(old);
  const before = fileForm(old.flow, old.connectionIds, writtenIds);
  const after = fileForm(flow, order, idsToWrite(flow, order, writtenIds));

  function patched(file: ParsedFlow | undefined): ParsedFlow | undefined {
    const root = file?.tree.contents;
    if (!file || !isMap(root) || root.flow) return undefined;

    const patch = new Patch(file.text);
    patch.map(root, before, after, new Map([['connections', staying]]));

    const result = parseIfValid(patch.result());
    return result && diff(result.flow, flow).length === 0 ? result : undefined;
  }

  return patched(old) ?? patched(spelledOut(old)) ?? parseFlow(render(after));
}
