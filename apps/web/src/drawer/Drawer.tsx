import { ChevronDown } from 'lucide-react';
import type { ComponentType } from 'react';
import { actions } from '../actions/registry.ts';
import { toggleDrawer } from '../actions/view-actions.ts';
import { Button } from '../controls/Button.tsx';
import { worstSeverity } from '../document/problems.ts';
import { useProblems } from '../document/store.ts';
import { api } from '../server/api.ts';
import { useIsLive, useStatus } from '../status/store.ts';
import { type DrawerTab, useView } from '../view/store.ts';
import { Bulletins } from './Bulletins.tsx';
import { Problems } from './Problems.tsx';
import { Summary } from './Summary.tsx';
import './drawer.css';

const panels: Record<DrawerTab, ComponentType> = { problems: Problems, bulletins: Bulletins, summary: Summary };

function Handle({ tab, count = 0, tone }: { tab: DrawerTab; count?: number; tone?: 'error' | 'warning' }) {
  const isOpen = useView((state) => state.drawerTab === tab);
  return (
    <button type="button" className="tab" aria-expanded={isOpen} onClick={() => toggleDrawer(tab)}>
      {actions[tab].label}{' '}
      {count > 0 && (
        <span className="count" data-tone={tone}>
          {count}
        </span>
      )}
    </button>
  );
}

export function Drawer() {
  const tab = useView((state) => state.drawerTab);
  const problems = useProblems();
  const bulletinCount = useStatus((state) => state.bulletins.length);
  const hasErrorBulletin = useStatus((state) => state.bulletins.some(({ level }) => level === 'error'));
  const isLive = useIsLive();
  const Panel = tab && panels[tab];

  return (
    <section className="drawer" aria-label="Drawer">
      <div className="tabs">
        <Handle tab="problems" count={problems.length} tone={worstSeverity(problems)} />
        <Handle tab="bulletins" count={bulletinCount} tone={hasErrorBulletin ? 'error' : 'warning'} />
        <Handle tab="summary" />
        <span className="spacer" />
        {tab === 'bulletins' && bulletinCount > 0 && (
          <Button label="Dismiss all" variant="ghost" disabled={!isLive} onPress={api.dismissBulletins} />
        )}
        {tab && <Button iconOnly icon={ChevronDown} label="Close the drawer" onClick={() => toggleDrawer(tab)} />}
      </div>
      {Panel && (
        <div className="drawer-panel">
          <Panel />
        </div>
      )}
    </section>
  );
}
