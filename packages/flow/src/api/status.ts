/** Why a processor is not moving data right now. */
export interface WaitReason {
  kind: 'invalid' | 'held-back' | 'unavailable' | 'error' | 'scheduled' | 'penalized' | 'no-input';
  /** One short line, which fits on a processor's box. */
  message: string;
  /** The cause in full, and what to do about it. */
  detail?: string;
  /** The full connection, when held back. */
  connection?: string;
  /** When the processor runs or tries next, in epoch milliseconds. */
  until?: number;
}

export interface ProcessorStatus {
  state: 'running' | 'stopping' | 'stopped' | 'disabled' | 'invalid';
  /** Whether the user has started it. A started processor that an edit made invalid resumes once it is valid. */
  started: boolean;
  reason?: WaitReason;
  /** FlowFiles a second, over the last few seconds. */
  rateIn: number;
  rateOut: number;
  /** FlowFiles consumed since the engine started. */
  taken: number;
  /** FlowFiles sent to each relationship since the engine started. */
  routed: Record<string, number>;
}

export interface ConnectionStatus {
  count: number;
  bytes: number;
  /** The limits in force; 0 means none. */
  maxCount: number;
  maxBytes: number;
}

export interface ServiceStatus {
  state: 'disabled' | 'enabling' | 'enabled' | 'invalid';
  /** Why the last attempt to enable it failed. */
  error?: string;
}

export interface FlowStatus {
  processors: Record<string, ProcessorStatus>;
  connections: Record<string, ConnectionStatus>;
  services: Record<string, ServiceStatus>;
}

/** A warning or an error from a component. Repeats are folded into one. */
export interface Bulletin {
  id: number;
  component: string;
  level: 'warning' | 'error';
  message: string;
  count: number;
  firstAt: number;
  lastAt: number;
}

/** How full a queue is by its tighter limit: 1 or more means that it holds its source back. */
export function fillRatio({ count, bytes, maxCount, maxBytes }: ConnectionStatus): number {
  return Math.max(maxCount > 0 ? count / maxCount : 0, maxBytes > 0 ? bytes / maxBytes : 0);
}
