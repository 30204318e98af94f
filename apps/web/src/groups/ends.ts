import { type Flow, own } from '@millrace/flow';
import { takesInput } from '../document/catalog.ts';
import { type End, portsOf } from './contents.ts';

export const directionAt = { from: 'output', to: 'input' } as const;

/** Why a box cannot be this end of a wire, if it cannot. `other` is the box at the other end. */
export function refusalAt(flow: Flow, box: string, end: End, other?: string): string | undefined {
  const direction = directionAt[end];
  if (own(flow.groups, box)) {
    return portsOf(flow, box, direction).length > 0 ? undefined : `has no ${direction} port: open it and add one`;
  }
  if (own(flow.processors, box)) {
    return end === 'from' || takesInput(flow, box) ? undefined : 'is a source: it takes no input';
  }

  if (box === other) return 'cannot lead to itself';
  if (own(flow.ports, box)?.direction !== direction) return undefined;
  return end === 'to' ? 'takes its input from outside this group' : 'leads out of this group';
}
