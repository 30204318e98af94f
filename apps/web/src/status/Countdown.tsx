import type { WaitReason } from '@millrace/flow';
import { RotateCw } from 'lucide-react';
import { formatWait } from './figures.ts';
import { useStatus } from './store.ts';

/** Follows a reason's message with the time that is left, if the wait has an end. */
export function Countdown({ reason: { kind, until } }: { reason: WaitReason }) {
  const left = useStatus(({ now }) => (until === undefined ? undefined : formatWait(Math.max(until - now, 1))));
  if (left === undefined) return null;

  if (kind === 'scheduled') return <span className="countdown">in {left}</span>;
  if (kind === 'penalized') return <span className="countdown">for {left}</span>;
  return (
    <span className="countdown retry" title={`Next try in ${left}`}>
      <RotateCw role="img" aria-label="Next try in" /> {left}
    </span>
  );
}
