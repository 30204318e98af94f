import { displayName } from '@millrace/flow';
import { Switch } from 'radix-ui';
import { useDocument } from '../document/store.ts';
import { useIsLive, useServiceStatus } from '../status/store.ts';
import { attempt } from '../view/notices.ts';
import { disableService, enableService } from './operations.ts';

export function ServiceSwitch({ id }: { id: string }) {
  const name = useDocument((state) => displayName(state.flow, id));
  const state = useServiceStatus(id)?.state;

  return (
    <Switch.Root
      className="switch"
      aria-label={`Enable ${name}`}
      checked={state === 'enabled' || state === 'enabling'}
      disabled={!useIsLive()}
      onCheckedChange={(isOn) => attempt(() => (isOn ? enableService(id) : disableService(id)))}
    >
      <Switch.Thumb />
    </Switch.Root>
  );
}
