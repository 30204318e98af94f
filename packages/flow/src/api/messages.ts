import type { Change } from '../document/changes.ts';
import type { Flow } from '../document/flow.ts';
import type { Problem } from './problems.ts';
import type { Bulletin, FlowStatus } from './status.ts';

/** A parameter whose value comes from outside the flow file, and so wins over the file's. */
export interface SuppliedParameter {
  name: string;
  source: 'argument' | 'environment' | 'secret';
  /** Absent for a secret; a password inside a URL is masked. */
  value?: string;
}

/** `GET /api/flow`, and the answer to an edit. */
export interface FlowSnapshot {
  revision: number;
  fileName: string;
  flow: Flow;
  problems: Problem[];
  supplied: SuppliedParameter[];
}

/** `PATCH /api/flow`. Secrets among the changes are stored apart, and come back as parameter references. */
export interface EditRequest {
  revision: number;
  changes: Change[];
  /** Connections that this edit may delete although they hold FlowFiles. */
  dropQueued?: string[];
}

/** The answer to `POST /api/flow/check`, which takes `{ changes }` and applies nothing. */
export interface CheckResult {
  problems: Problem[];
}

export const processorActions = ['start', 'stop', 'run-once', 'terminate'] as const;
export type ProcessorAction = (typeof processorActions)[number];

/** `POST /api/processors/actions`. An id is a processor's, a port's or a group's. Without ids it applies to the whole flow. */
export interface ActionRequest {
  action: ProcessorAction;
  ids?: string[];
}

export interface ActionResult {
  refused: { id: string; reason: string }[];
}

/** `GET` and `DELETE /api/processors/:id/state`. */
export interface StateResult {
  state: { key: string; value: string }[];
}

/** The answer to `POST /api/services/:id/operations/test`. It ends at the first step that failed. */
export interface TestReport {
  steps: { name: string; ok: boolean; message: string }[];
}

/** An item of `GET /api/examples`. */
export interface Example {
  fileName: string;
  flow: Flow;
}

export type ApiErrorCode =
  | 'unauthorized'
  | 'forbidden'
  | 'bad-request'
  | 'not-found'
  | 'stale-revision'
  | 'queue-not-empty'
  | 'conflict'
  | 'internal';

/** The body of every answer that is not a success. */
export interface ApiErrorBody {
  error: {
    code: ApiErrorCode;
    message: string;
    /** With `queue-not-empty`: what the edit would drop. */
    queues?: { id: string; count: number }[];
  };
}

/**
 * What the websocket at `/api/stream` sends. A new client gets one of each, whole. After that `status` holds only
 * the items that changed, and is also sent empty every few seconds as a sign of life.
 */
export type StreamMessage =
  | { type: 'flow'; snapshot: FlowSnapshot }
  | { type: 'status'; status: FlowStatus }
  | { type: 'bulletins'; bulletins: Bulletin[] };
