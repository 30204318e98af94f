import { Tabs } from 'radix-ui';
import type { ReactNode } from 'react';

export interface Tab<Name extends string> {
  name: Name;
  title: string;
  /** Marks a tab that holds a problem. */
  flag?: 'error' | 'warning';
  content: ReactNode;
}

interface Props<Name extends string> {
  label: string;
  tabs: Tab<Name>[];
  current: Name;
  onChange(name: Name): void;
}

export function TabbedPanel<Name extends string>({ label, tabs, current, onChange }: Props<Name>) {
  return (
    <Tabs.Root className="tabbed" value={current} onValueChange={(name) => onChange(name as Name)}>
      <Tabs.List className="tabs" aria-label={label}>
        {tabs.map(({ name, title, flag }) => (
          <Tabs.Trigger key={name} className="tab" value={name}>
            {title}
            {flag && <span className="tab-flag" data-tone={flag} role="img" aria-label={`has ${flag}s`} />}
          </Tabs.Trigger>
        ))}
      </Tabs.List>
      {tabs.map(({ name, content }) => (
        <Tabs.Content key={name} className="tab-content" value={name} tabIndex={-1}>
          {content}
        </Tabs.Content>
      ))}
    </Tabs.Root>
  );
}
