import { countOf, displayName, type Flow, formatDataSize, type ProcessorStatus, type WaitReason } from '@millrace/flow';
import { messageOf, UnavailableError } from '@millrace/sdk';
import type { Processor } from '../scheduling/processor.ts';
import type { Task, Trouble } from '../scheduling/task.ts';
import type { Wire } from '../scheduling/wiring.ts';
import type { Reporter } from './reporter.ts';

/** A pause shorter than this is over before anyone could read about it. */
const noticeablePause = 500;

function heldBack({ plan, roomForCount }: Wire, flow: Flow): WaitReason {
  const next = displayName(flow, plan.to);
  const limit = roomForCount <= 0 ? countOf(plan.maxCount, 'FlowFile') : formatDataSize(plan.maxBytes);
  return {
    kind: 'held-back',
    message: `Held back: the queue to ${next} is full`,
    detail: `That queue has reached its limit of ${limit}. Work goes on as soon as ${next} takes from it, or you raise the limit.`,
    connection: plan.id,
  };
}

function troubled({ error }: Trouble, until: number | undefined, reporter: Reporter): WaitReason {
  const message = reporter.redact(messageOf(error));
  if (error instanceof UnavailableError) {
    const advice = reporter.redact(error.advice ?? '');
    return { kind: 'unavailable', message, detail: `${advice} Nothing is lost: it keeps trying.`.trim(), until };
  }
  return { kind: 'error', message, detail: 'The last run failed and was rolled back. It will be tried again.', until };
}

function reasonFor(task: Task, flow: Flow, reporter: Reporter): WaitReason | undefined {
  const { wiring, phase, trouble, pausedUntil } = task;
  const until = phase === 'pausing' ? pausedUntil : undefined;
  if (trouble) return troubled(trouble, until, reporter);
  if (phase === 'working') return undefined;

  const fullWire = wiring.heldBackBy;
  if (fullWire) return heldBack(fullWire, flow);

  if (phase === 'pausing' && wiring.canRun) {
    return task.schedule < noticeablePause
      ? undefined
      : { kind: 'scheduled', message: 'Waiting for its next run', until };
  }
  if (wiring.nextDue !== undefined) {
    return { kind: 'penalized', message: 'Its input is penalised', until: wiring.nextDue };
  }
  return wiring.hasInput && !wiring.hasReadyInput ? { kind: 'no-input', message: 'Waiting for input' } : undefined;
}

function stateOf({ plan, task }: Processor): ProcessorStatus['state'] {
  if (task) return task.isStopping ? 'stopping' : 'running';
  if (plan.isDisabled) return 'disabled';
  return plan.errors.length > 0 ? 'invalid' : 'stopped';
}

export function processorStatus(processor: Processor, flow: Flow, reporter: Reporter): ProcessorStatus {
  const { plan, task, counters } = processor;
  const state = stateOf(processor);

  let reason: WaitReason | undefined;
  if (state === 'running' && task) reason = reasonFor(task, flow, reporter);
  if (state === 'invalid') reason = { kind: 'invalid', message: reporter.redact(plan.errors[0] ?? '') };

  return {
    state,
    started: processor.mode !== undefined,
    reason,
    rateIn: counters.rateIn.perSecond(),
    rateOut: counters.rateOut.perSecond(),
    taken: counters.taken,
    routed: Object.fromEntries(counters.routed),
  };
}
