import { Info, OctagonAlert, TriangleAlert } from 'lucide-react';
import type { ReactNode } from 'react';

const icons = { quiet: Info, warning: TriangleAlert, error: OctagonAlert };
const labels = { quiet: 'Note', warning: 'Warning', error: 'Error' };

type Tone = keyof typeof icons;

export function ToneIcon({ tone }: { tone: Tone }) {
  const Icon = icons[tone];
  return <Icon data-tone={tone} role="img" aria-label={labels[tone]} />;
}

export function Callout({ tone, children }: { tone: Tone; children: ReactNode }) {
  return (
    <div className="callout" data-level={tone}>
      <ToneIcon tone={tone} />
      <div>{children}</div>
    </div>
  );
}
