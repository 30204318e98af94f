import { own, type ProcessorAction, type ProcessorStatus } from '@millrace/flow';
import { Ban, CirclePower, Eraser, HardDrive, OctagonX, Play, Square, StepForward } from 'lucide-react';
import { edit } from '../document/editing.ts';
import { currentFlow } from '../document/store.ts';
import { setDisabled } from '../edits/components.ts';
import { useStatus } from '../status/store.ts';
import { useView } from '../view/store.ts';
import { type Action, processorsWhere, selected } from './action.ts';
import { command, emptyQueue } from './running.ts';

type Behaviour = Pick<Action, 'applies' | 'run'>;
type Test = (status: ProcessorStatus) => boolean;

// An invalid processor can be asked to start: the refusal says what is wrong with it.
const canStart: Test = ({ started, state }) => !started && state !== 'disabled';
const canRunOnce: Test = (status) => canStart(status) && status.state !== 'running' && status.state !== 'stopping';
const canStop: Test = ({ started, state }) => started || state === 'running';
const canTerminate: Test = ({ state }) => state === 'running' || state === 'stopping';

const everyProcessor = (): string[] => Object.keys(currentFlow().processors);

function onSelection(action: ProcessorAction, test: Test): Behaviour {
  const ids = (): string[] => processorsWhere(selected().processors, test);
  return { applies: () => ids().length > 0, run: () => command(action, ids()) };
}

function onAll(action: ProcessorAction, test: Test): Behaviour {
  return { applies: () => processorsWhere(everyProcessor(), test).length > 0, run: () => command(action) };
}

function disabling(disabled: boolean): Behaviour {
  const ids = (): string[] =>
    selected().processors.filter((id) => (own(currentFlow().processors, id)?.disabled ?? false) !== disabled);
  return {
    applies: () => ids().length > 0,
    run: () => edit(disabled ? 'Disable' : 'Enable', (flow) => setDisabled(flow, ids(), disabled)),
  };
}

function selectedQueue(): string | undefined {
  const { processors, connections } = selected();
  const [id] = connections;
  if (id === undefined || connections.length > 1 || processors.length > 0) return undefined;
  return own(useStatus.getState().connections, id)?.count ? id : undefined;
}

export const runActions = {
  start: { label: 'Start', icon: Play, keys: ['Shift+S'], ...onSelection('start', canStart) },
  stop: { label: 'Stop', icon: Square, keys: ['Shift+X'], ...onSelection('stop', canStop) },
  runOnce: { label: 'Run once', icon: StepForward, keys: ['Shift+R'], ...onSelection('run-once', canRunOnce) },
  terminate: { label: 'Terminate', icon: OctagonX, ...onSelection('terminate', canTerminate) },
  disable: { label: 'Disable', icon: Ban, keys: ['Shift+D'], ...disabling(true) },
  enable: { label: 'Enable', icon: CirclePower, keys: ['Shift+E'], ...disabling(false) },
  startAll: { label: 'Start all', icon: Play, ...onAll('start', canStart) },
  stopAll: { label: 'Stop all', icon: Square, ...onAll('stop', canStop) },
  terminateAll: { label: 'Terminate all', icon: OctagonX, ...onAll('terminate', canTerminate) },
  viewState: {
    label: 'View state',
    icon: HardDrive,
    applies: () => selected().processors.length === 1,
    run: () => useView.setState({ inspectorTab: 'status' }),
  },
  emptyQueue: {
    label: 'Empty queue',
    icon: Eraser,
    destructive: true,
    applies: () => selectedQueue() !== undefined,
    run() {
      const id = selectedQueue();
      return id && emptyQueue(id);
    },
  },
} satisfies Record<string, Action>;
