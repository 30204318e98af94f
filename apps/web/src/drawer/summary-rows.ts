import { displayName, type Flow, type FlowStatus, own, type ProcessorStatus } from '@millrace/flow';

export interface SummaryRow {
  id: string;
  name: string;
  type: string;
  state: ProcessorStatus['state'];
  /** FlowFiles that wait in front of it. */
  queued: number;
  rateIn: number;
  rateOut: number;
  reason: string;
}

export interface Order {
  by: Exclude<keyof SummaryRow, 'id'>;
  descending: boolean;
}

export function summaryRows(
  flow: Flow,
  status: Pick<FlowStatus, 'processors' | 'connections'>,
  order: Order,
): SummaryRow[] {
  const incoming = Map.groupBy(Object.entries(flow.connections), ([, { to }]) => to);

  const rows = Object.entries(flow.processors).map(([id, { type }]): SummaryRow => {
    const { state = 'stopped', rateIn = 0, rateOut = 0, reason } = own(status.processors, id) ?? {};
    const queued = (incoming.get(id) ?? []).reduce(
      (sum, [wire]) => sum + (own(status.connections, wire)?.count ?? 0),
      0,
    );
    return { id, name: displayName(flow, id), type, state, queued, rateIn, rateOut, reason: reason?.message ?? '' };
  });

  return rows.sort((first, second) => {
    const [a, b] = [first[order.by], second[order.by]];
    const difference = typeof a === 'number' && typeof b === 'number' ? a - b : String(a).localeCompare(String(b));
    return order.descending ? -difference : difference;
  });
}
