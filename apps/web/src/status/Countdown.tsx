import { formatWait } from './figures.ts';
import { useStatus } from './store.ts';

export function Countdown({ until }: { until: number }) {
  const text = useStatus(({ now }) => (until > now ? `in ${formatWait(until - now)}` : 'now'));
  return <span className="countdown">{text}</span>;
}
