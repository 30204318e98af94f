/** A FlowFile at one point in the flow. */
export interface FlowFileView {
  uuid: string;
  size: number;
  /** When it entered the flow, and when its oldest ancestor did, in epoch milliseconds. */
  entered: number;
  lineageStart: number;
  attributes: Record<string, string>;
}

export interface QueuedFlowFile extends FlowFileView {
  penalizedUntil?: number;
  /** Whether a processor has taken it and not yet committed. */
  isTaken: boolean;
}

/** Picks FlowFiles. All that is given must hold, so an empty filter picks every one. */
export interface FlowFileFilter {
  uuid?: string;
  /** The name of an attribute that it must have. */
  attribute?: string;
  /** That attribute's value, or without one, any attribute's. */
  equals?: string;
  contains?: string;
}

export interface PageRequest {
  /** The `next` of the page before. */
  after?: string;
  /** 100 unless given. */
  limit?: number;
}

export const largestPage = 1000;

export interface Page<Item> {
  items: Item[];
  /** Absent at the end. A search that takes long ends its page early, so a short or empty page may have one too. */
  next?: string;
}

/** The dead letters are a queue too. No connection can have this id. */
export const deadLettersId = 'dead letters';

/** What a dead letter has on top of the attributes with which it came to its processor. Replaying takes them off. */
export const deadLetterAttributes = {
  reason: 'deadletter.reason',
  processor: 'deadletter.processor',
  /** Where it came from. A FlowFile that a source made has none. */
  connection: 'deadletter.connection',
  /** ISO 8601. */
  time: 'deadletter.time',
} as const;

/** The answer to a replay. */
export interface ReplayResult {
  replayed: number;
  /** How many stay because the flow has no connection for them to go back to, or they would expire on it at once. */
  left: number;
}
