import { own, type ProcessorStatus } from '@millrace/flow';
import type { LucideIcon } from 'lucide-react';
import { useSyncExternalStore } from 'react';
import { currentFlow, useDocument } from '../document/store.ts';
import { isLive, useStatus } from '../status/store.ts';
import { attempt } from '../view/notices.ts';
import { selectedIn, useView } from '../view/store.ts';

/** Something that the user can do. Buttons, menus, keys and the command palette all go through these. */
export interface Action {
  label: string;
  icon: LucideIcon;
  /** The first is the one that is shown. */
  keys?: string[];
  /** It changes only the view, so it works while the server is away. */
  local?: true;
  destructive?: true;
  /** Whether it makes sense right now. */
  applies?(): boolean;
  run(): unknown;
}

/** What actions act on. While the inspector shows a service, the selection behind it is out of reach. */
export function selected(): { processors: string[]; connections: string[] } {
  const { selection, openService } = useView.getState();
  const flow = currentFlow();
  return selectedIn(flow, openService && own(flow.services, openService) ? new Set() : selection);
}

export function processorsWhere(ids: string[], test: (status: ProcessorStatus) => boolean): string[] {
  const { processors } = useStatus.getState();
  return ids.filter((id) => {
    const status = own(processors, id);
    return status !== undefined && test(status);
  });
}

export function isAvailable(action: Action): boolean {
  return (action.local || isLive()) && (action.applies?.() ?? true);
}

export async function perform(action: Action): Promise<void> {
  if (isAvailable(action)) await attempt(action.run);
}

function subscribeToStores(onChange: () => void): () => void {
  const subscriptions = [useDocument, useView, useStatus].map((store) => store.subscribe(onChange));
  return () => {
    for (const unsubscribe of subscriptions) unsubscribe();
  };
}

export function useIsAvailable(action: Action): boolean {
  return useSyncExternalStore(subscribeToStores, () => isAvailable(action));
}
