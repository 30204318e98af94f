import {
  type Catalog,
  diff,
  emptyFlow,
  type Flow,
  type FlowSnapshot,
  type Problem,
  problemSubject,
} from '@millrace/flow';
import { create } from 'zustand';
import { applyIfPossible, type History, type Step } from './history.ts';

interface DocumentState {
  catalog: Catalog;
  /** What the server last confirmed. Absent until it first answers. */
  snapshot?: FlowSnapshot;
  /** Edits on their way to the server. */
  pending: Step[];
  /** What is drawn: the snapshot with the pending edits on top. */
  flow: Flow;
  problemsBySubject: ReadonlyMap<string | undefined, Problem[]>;
  history: History;
}

export const useDocument = create<DocumentState>(() => ({
  catalog: { processors: [], services: [] },
  pending: [],
  flow: emptyFlow(),
  problemsBySubject: new Map(),
  history: { done: [], undone: [] },
}));

const noProblems: Problem[] = [];

export function currentFlow(): Flow {
  return useDocument.getState().flow;
}

export function useProblems(): Problem[] {
  return useDocument((state) => state.snapshot?.problems ?? noProblems);
}

export function useProblemsOf(id: string): Problem[] {
  return useDocument((state) => state.problemsBySubject.get(id) ?? noProblems);
}

function drawnFlow(confirmed: Flow, pending: Step[]): Flow {
  const wanted = pending.reduce((flow, step) => applyIfPossible(flow, step.forward) ?? flow, confirmed);
  // Patching what is drawn keeps the identity of untouched parts, so only the boxes that changed draw again.
  return applyIfPossible(currentFlow(), diff(currentFlow(), wanted)) ?? wanted;
}

export function setPending(change: (pending: Step[]) => Step[]): void {
  const state = useDocument.getState();
  const pending = change(state.pending);
  useDocument.setState({ pending, flow: drawnFlow(state.snapshot?.flow ?? emptyFlow(), pending) });
}

/** Snapshots come by two roads and can overtake each other. `afresh` is for a server that may have restarted. */
export function receiveSnapshot(snapshot: FlowSnapshot, { afresh = false } = {}): void {
  const state = useDocument.getState();
  if (!afresh && state.snapshot && snapshot.revision < state.snapshot.revision) return;

  useDocument.setState({
    snapshot,
    flow: drawnFlow(snapshot.flow, state.pending),
    problemsBySubject: Map.groupBy(snapshot.problems, problemSubject),
  });
}
