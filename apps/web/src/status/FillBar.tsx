import { type ConnectionStatus, fillRatio } from '@millrace/flow';
import { fillLevel } from './figures.ts';

/** How near a queue is to its back-pressure limit. The figures always stand beside it. */
export function FillBar({ status }: { status: ConnectionStatus | undefined }) {
  // The first FlowFile already shows.
  const percent = status?.count ? Math.min(100, Math.max(2, fillRatio(status) * 100)) : 0;

  return (
    <span className="fill-bar" data-level={fillLevel(status)} aria-hidden="true">
      <span style={{ width: `${percent}%` }} />
    </span>
  );
}
