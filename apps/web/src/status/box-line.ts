import type { Problem, ProcessorStatus, WaitReason } from '@millrace/flow';

export interface BoxLine {
  tone: 'quiet' | 'warning' | 'error';
  text: string;
  /** Present when the text is that of a reason for waiting. */
  reason?: WaitReason;
}

export const toneOfReason: Record<WaitReason['kind'], BoxLine['tone']> = {
  invalid: 'error',
  error: 'error',
  unavailable: 'error',
  'held-back': 'warning',
  penalized: 'warning',
  'disk-full': 'error',
  slow: 'warning',
  stopped: 'quiet',
  yielded: 'quiet',
  scheduled: 'quiet',
  'no-input': 'quiet',
};

const idleText: Record<ProcessorStatus['state'], string> = {
  running: 'Working',
  stopping: 'Finishing its last run',
  stopped: 'Ready to start',
  disabled: 'Will not start until enabled',
  invalid: 'Cannot start',
};

/** The one thing most worth saying about a processor: what stops it, else a warning, else what it waits for. */
export function boxLine(status: ProcessorStatus | undefined, problems: readonly Problem[]): BoxLine {
  const reason = status?.reason;
  const waiting = reason && { tone: toneOfReason[reason.kind], text: reason.message, reason };
  if (waiting && waiting.tone !== 'quiet') return waiting;

  const problem = problems.find(({ severity }) => severity === 'error') ?? problems[0];
  if (problem && status?.state !== 'disabled') return { tone: problem.severity, text: problem.message };

  return waiting ?? { tone: 'quiet', text: status ? idleText[status.state] : '' };
}
