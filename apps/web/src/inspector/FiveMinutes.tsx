import { formatCount, formatDataSize, type ProcessorFigures, type Throughput } from '@millrace/flow';
import { Facts } from '../controls/Facts.tsx';
import { Section } from '../controls/Section.tsx';

function workOf({ bytesRead, bytesWritten, runs, busy }: ProcessorFigures): [string, string][] {
  return [
    ['Read', formatDataSize(bytesRead)],
    ['Written', formatDataSize(bytesWritten)],
    ['Runs', `${formatCount(runs)} in ${formatCount(Math.round(busy))} ms`],
  ];
}

export function FiveMinutes({ sums }: { sums: Throughput | ProcessorFigures }) {
  return (
    <Section title="Last five minutes">
      <Facts
        facts={[
          ['In', `${formatCount(sums.in)} (${formatDataSize(sums.bytesIn)})`],
          ['Out', `${formatCount(sums.out)} (${formatDataSize(sums.bytesOut)})`],
          ...('runs' in sums ? workOf(sums) : []),
        ]}
      />
    </Section>
  );
}
