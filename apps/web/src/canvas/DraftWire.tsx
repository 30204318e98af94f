import { own } from '@millrace/flow';
import { ViewportPortal } from '@xyflow/react';
import { currentPositions } from '../layout/current.ts';
import { boxAt, centreOf } from '../layout/geometry.ts';
import { useView, type WireDraft } from '../view/store.ts';

function hintFor({ anchor, connection, over }: WireDraft): string {
  if (!over) return connection ? 'Drop on a box' : 'Drop on a box, or here to add one';
  if (over.refusal) return `It ${over.refusal}`;
  return over.id === anchor ? 'Loop back to itself' : 'Connect';
}

/** The wire that follows the pointer. */
export function DraftWire() {
  const draft = useView((state) => state.wireDraft);
  const anchor = draft && own(currentPositions(), draft.anchor);
  if (!draft || !anchor) return null;

  const from = centreOf(boxAt(anchor));
  const { x, y } = draft.pointer;
  return (
    <ViewportPortal>
      <svg className="draft-wire" aria-hidden="true">
        <line x1={from.x} y1={from.y} x2={x} y2={y} />
        <circle cx={x} cy={y} r={4} />
      </svg>
      <span className="draft-hint" style={{ left: x, top: y }}>
        {hintFor(draft)}
      </span>
    </ViewportPortal>
  );
}
