import type { ReactNode } from 'react';
import { useIsLive } from '../status/store.ts';

/** Its controls take no input while the server is away. */
export function Editable({ children }: { children: ReactNode }) {
  return (
    <fieldset className="stack" disabled={!useIsLive()}>
      {children}
    </fieldset>
  );
}
