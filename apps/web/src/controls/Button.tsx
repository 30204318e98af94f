import { LoaderCircle, type LucideIcon } from 'lucide-react';
import { Tooltip } from 'radix-ui';
import { type ComponentProps, type MouseEvent, useState } from 'react';
import { attempt } from '../view/notices.ts';
import { Keys } from './Keys.tsx';

export interface ButtonProps extends Omit<ComponentProps<'button'>, 'children'> {
  label: string;
  icon?: LucideIcon;
  /** The label then becomes a tooltip. */
  iconOnly?: boolean;
  variant?: 'plain' | 'primary' | 'danger' | 'ghost';
  keys?: string;
  /** The button shows that it is busy until this has finished, and a failure becomes a notice. */
  onPress?(): unknown;
}

export function Button({ label, icon: Icon, iconOnly, variant, keys, onPress, onClick, ...rest }: ButtonProps) {
  const [presses, setPresses] = useState(0);

  async function press(event: MouseEvent<HTMLButtonElement>): Promise<void> {
    onClick?.(event);
    if (!onPress) return;

    setPresses((count) => count + 1);
    await attempt(onPress);
    setPresses((count) => count - 1);
  }

  const button = (
    <button
      type="button"
      className="button"
      aria-label={iconOnly ? label : undefined}
      aria-busy={presses > 0}
      data-variant={variant ?? (iconOnly ? 'ghost' : 'plain')}
      data-icon-only={iconOnly}
      onClick={press}
      {...rest}
    >
      {Icon && (presses > 0 ? <LoaderCircle className="spin" /> : <Icon />)}
      {!iconOnly && label}
    </button>
  );
  if (!iconOnly && !keys) return button;

  return (
    <Tooltip.Root>
      {/* An open tooltip takes the next Escape, so the focus that a closing menu hands back must not open one. */}
      <Tooltip.Trigger asChild onFocus={(event) => event.target.matches(':focus-visible') || event.preventDefault()}>
        {button}
      </Tooltip.Trigger>
      <Tooltip.Portal>
        <Tooltip.Content className="tooltip" sideOffset={6} collisionPadding={8}>
          {label} <Keys binding={keys} />
        </Tooltip.Content>
      </Tooltip.Portal>
    </Tooltip.Root>
  );
}
