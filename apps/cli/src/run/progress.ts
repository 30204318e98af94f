import { displayName, type Flow, type FlowStatus, formatCount } from '@millrace/flow';

function sum(numbers: number[]): number {
  return numbers.reduce((total, number) => total + number, 0);
}

/** One line, most important first, since a narrow terminal cuts the end off. */
export function progressLine({ processors, connections }: FlowStatus, flow: Flow, seconds: number): string {
  const all = Object.entries(processors);
  const troubles = all.flatMap(([id, { reason }]) =>
    reason && ['unavailable', 'error', 'disk-full', 'slow'].includes(reason.kind)
      ? `${displayName(flow, id)}: ${reason.message}`
      : [],
  );
  const counts = all.map(([id, { routed, rateOut }]) => {
    const rate = rateOut >= 1 ? ` (${formatCount(rateOut)}/s)` : '';
    return `${displayName(flow, id)} ${formatCount(sum(Object.values(routed)))}${rate}`;
  });

  const queued = sum(Object.values(connections).map(({ count }) => count));
  return [`${Math.floor(seconds)} s`, `${formatCount(queued)} queued`, ...troubles, ...counts].join(' · ');
}
