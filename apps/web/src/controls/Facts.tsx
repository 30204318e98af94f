import type { ReactNode } from 'react';

interface Props {
  facts: [name: string, value: ReactNode][];
  /** The values are words, whose hyphens tabular figures would widen. */
  prose?: boolean;
}

export function Facts({ facts, prose }: Props) {
  return (
    <dl className="facts" data-prose={prose}>
      {facts.map(([name, value]) => (
        <div key={name}>
          <dt>{name}</dt>
          <dd>{value}</dd>
        </div>
      ))}
    </dl>
  );
}
