import { samplesKept } from './figures.ts';
import { useStatus } from './store.ts';

const width = samplesKept - 1;
const height = 20;

export function Sparkline({ id }: { id: string }) {
  const samples = useStatus((state) => state.samples.get(id));
  const peak = Math.max(...(samples ?? []), Number.MIN_VALUE);
  const points = samples
    ? samples.map((sample, index) => `${index},${(height - (sample / peak) * (height - 2)).toFixed(1)}`).join(' ')
    : `0,${height} ${width},${height}`;

  return (
    <svg
      className="sparkline"
      data-idle={!samples}
      viewBox={`0 0 ${width} ${height}`}
      preserveAspectRatio="none"
      aria-hidden="true"
    >
      <polygon points={`0,${height} ${points} ${width},${height}`} />
      <polyline points={points} />
    </svg>
  );
}
