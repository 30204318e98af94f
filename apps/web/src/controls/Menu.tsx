import type { LucideIcon } from 'lucide-react';
import { DropdownMenu } from 'radix-ui';
import type { ReactNode } from 'react';
import { attempt } from '../view/notices.ts';

export function Menu({ trigger, children }: { trigger: ReactNode; children: ReactNode }) {
  return (
    <DropdownMenu.Root modal={false}>
      <DropdownMenu.Trigger asChild>{trigger}</DropdownMenu.Trigger>
      <DropdownMenu.Portal>
        <DropdownMenu.Content className="menu" align="end" sideOffset={4} collisionPadding={8}>
          {children}
        </DropdownMenu.Content>
      </DropdownMenu.Portal>
    </DropdownMenu.Root>
  );
}

/** A menu hands the focus back as it closes, which would take it from a question that the task opens. */
export function afterMenuCloses(task: () => unknown): void {
  setTimeout(() => setTimeout(() => attempt(task)));
}

export function MenuItem({ icon: Icon, label, run }: { icon: LucideIcon; label: string; run(): unknown }) {
  return (
    <DropdownMenu.Item className="menu-item" onSelect={() => afterMenuCloses(run)}>
      <Icon />
      {label}
    </DropdownMenu.Item>
  );
}
