import type { ContextMenu, DropdownMenu } from 'radix-ui';
import { Fragment } from 'react';
import { Button, type ButtonProps } from '../controls/Button.tsx';
import { Keys } from '../controls/Keys.tsx';
import { afterMenuCloses } from '../controls/Menu.tsx';
import { isAvailable, perform, useIsAvailable } from './action.ts';
import { type ActionName, actions } from './registry.ts';

type ActionButtonProps = { name: ActionName; label?: string } & Pick<ButtonProps, 'variant' | 'iconOnly'>;

export function ActionButton({ name, label, ...look }: ActionButtonProps) {
  const action = actions[name];
  const available = useIsAvailable(action);

  return (
    <Button
      {...look}
      icon={action.icon}
      label={label ?? action.label}
      keys={action.keys?.[0]}
      disabled={!available}
      onPress={() => perform(action)}
    />
  );
}

interface ActionItemsProps {
  menu: typeof ContextMenu | typeof DropdownMenu;
  groups: ActionName[][];
}

/** The actions that apply when a menu opens. */
export function ActionItems({ menu: Menu, groups }: ActionItemsProps) {
  const shown = groups
    .map((names) => names.map((name) => actions[name]).filter(isAvailable))
    .filter((group) => group.length > 0);
  if (shown.length === 0)
    return <Menu.Label className="menu-note">Nothing can be done while the server is away.</Menu.Label>;

  return shown.map((group, index) => (
    <Fragment key={group[0]?.label}>
      {index > 0 && <Menu.Separator className="menu-separator" />}
      {group.map((action) => (
        <Menu.Item
          key={action.label}
          className="menu-item"
          data-destructive={action.destructive}
          onSelect={() => afterMenuCloses(() => perform(action))}
        >
          <action.icon />
          {action.label}
          <Keys binding={action.keys?.[0]} />
        </Menu.Item>
      ))}
    </Fragment>
  ));
}
