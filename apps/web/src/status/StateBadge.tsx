import { own, type ProcessorStatus, type ServiceStatus } from '@millrace/flow';
import { Ban, CircleCheck, LoaderCircle, type LucideIcon, OctagonAlert, Play, Square } from 'lucide-react';
import { useStatus } from './store.ts';
import './status.css';

type State = ProcessorStatus['state'] | ServiceStatus['state'];

// Each state has a shape of its own, so that colour is never the only sign.
const looks: Record<State, [LucideIcon, string]> = {
  running: [Play, 'Running'],
  stopping: [LoaderCircle, 'Stopping'],
  stopped: [Square, 'Stopped'],
  disabled: [Ban, 'Disabled'],
  invalid: [OctagonAlert, 'Invalid'],
  enabling: [LoaderCircle, 'Enabling'],
  enabled: [CircleCheck, 'Enabled'],
};

export function StateLabel({ state, count }: { state: State; count?: number }) {
  const [Icon, label] = looks[state];
  return (
    <span className="state" data-state={state}>
      <Icon />
      <span className="state-text">{count === undefined ? label : `${count} ${label.toLowerCase()}`}</span>
    </span>
  );
}

/** The live state of a processor or a service. */
export function StateBadge({ id }: { id: string }) {
  const state = useStatus((status) => (own(status.processors, id) ?? own(status.services, id))?.state);
  return state ? <StateLabel state={state} /> : null;
}
