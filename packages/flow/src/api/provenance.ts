import type { FlowFileFilter, FlowFileView } from './flow-files.ts';

/** NiFi's names. */
export const eventTypes = [
  'CREATE',
  'RECEIVE',
  'FETCH',
  'SEND',
  'FORK',
  'JOIN',
  'CLONE',
  'REPLAY',
  'CONTENT_MODIFIED',
  'ATTRIBUTES_MODIFIED',
  'ROUTE',
  'EXPIRE',
  'DROP',
] as const;

export type EventType = (typeof eventTypes)[number];

/** All that one commit did to one FlowFile. */
export interface ProvenanceEvent {
  id: string;
  time: number;
  /** A processor, port or funnel; or the connection on which it expired, was dropped or was replayed. */
  component: string;
  types: EventType[];
  uuid: string;
  filename?: string;
  size: number;
  relationship?: string;
  /** Where it was received or fetched from, or sent to. */
  address?: string;
  reason?: string;
  /** Where a replay puts it: the connection that it came from, or for a new FlowFile, the one that it went to. */
  connection?: string;
}

export interface FlowFileSnapshot extends FlowFileView {
  /** Content has a cap of its own, and goes before its events do. */
  isContentKept: boolean;
}

export interface EventDetail extends ProvenanceEvent {
  /** Absent when the event made the FlowFile. */
  before?: FlowFileSnapshot;
  after: FlowFileSnapshot;
}

/** Events come newest first. The filter looks at a FlowFile as the event left it. */
export interface ProvenanceQuery extends FlowFileFilter {
  component?: string;
  type?: EventType;
  /** In epoch milliseconds, both included. */
  from?: number;
  to?: number;
}

/** A FlowFile's ancestors and descendants. */
export interface Lineage {
  /** Their events, oldest first. */
  events: ProvenanceEvent[];
  links: { parent: string; child: string }[];
  /** FlowFiles with more parents or children than are shown. Ask for the lineage of a relative to see around it. */
  truncated: string[];
}
