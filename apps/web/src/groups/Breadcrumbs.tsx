import { displayName, groupChain } from '@millrace/flow';
import { ChevronRight } from 'lucide-react';
import { useDocument } from '../document/store.ts';
import { useView } from '../view/store.ts';
import { leaveTo } from './navigating.ts';
import './groups.css';

/** The way from the top of the flow to the open group. */
export function Breadcrumbs() {
  const flow = useDocument((state) => state.flow);
  const open = useView((state) => state.group);
  if (open === undefined) return null;

  const around = [undefined, ...groupChain(flow, open).slice(1).reverse()];
  return (
    <nav className="breadcrumbs" aria-label="Groups">
      <ol>
        {around.map((group) => (
          <li key={group ?? ''}>
            <button type="button" className="link truncate" onClick={() => leaveTo(group)}>
              {group === undefined ? (flow.name ?? 'Flow') : displayName(flow, group)}
            </button>
            <ChevronRight />
          </li>
        ))}
        <li aria-current="location">
          <strong className="truncate">{displayName(flow, open)}</strong>
        </li>
      </ol>
    </nav>
  );
}
