import { ContextMenu } from 'radix-ui';
import type { ReactNode } from 'react';
import { ActionItems } from '../actions/ActionControls.tsx';
import type { ActionName } from '../actions/registry.ts';
import { useView } from '../view/store.ts';

const selectionMenu: ActionName[][] = [
  ['enterGroup'],
  ['start', 'stop', 'runOnce', 'terminate'],
  ['connect', 'group', 'disable', 'enable', 'viewState', 'emptyQueue'],
  ['delete'],
];

const paneMenu: ActionName[][] = [
  ['add', 'leaveGroup'],
  ['startGroup', 'stopGroup', 'startAll', 'stopAll'],
  ['selectAll', 'tidyUp', 'fit'],
  ['undo', 'redo'],
];

function Items() {
  const hasSelection = useView((state) => state.selection.size > 0);
  return <ActionItems menu={ContextMenu} groups={hasSelection ? selectionMenu : paneMenu} />;
}

export function CanvasMenu({ children }: { children: ReactNode }) {
  return (
    <ContextMenu.Root modal={false}>
      <ContextMenu.Trigger asChild>{children}</ContextMenu.Trigger>
      <ContextMenu.Portal>
        <ContextMenu.Content className="menu" collisionPadding={8}>
          <Items />
        </ContextMenu.Content>
      </ContextMenu.Portal>
    </ContextMenu.Root>
  );
}
