import {
  type LucideIcon,
  Maximize,
  MessageSquareWarning,
  Monitor,
  Moon,
  SquareDashedMousePointer,
  Sun,
  Table2,
  TriangleAlert,
  ZoomIn,
  ZoomOut,
} from 'lucide-react';
import { fitFlow, zoom } from '../canvas/viewport.ts';
import { currentFlow } from '../document/store.ts';
import { itemsIn, wiresIn } from '../groups/contents.ts';
import { type DrawerTab, openGroup, select, useView } from '../view/store.ts';
import { setTheme } from '../view/theme.ts';
import type { Action } from './action.ts';

function local(label: string, icon: LucideIcon, run: () => void, keys?: string[]): Action {
  return { label, icon, run, keys, local: true };
}

export function toggleDrawer(tab: DrawerTab): void {
  useView.setState(({ drawerTab }) => ({ drawerTab: drawerTab === tab ? undefined : tab }));
}

function selectAll(): void {
  const [flow, group] = [currentFlow(), openGroup()];
  select([...itemsIn(flow, group), ...Object.keys(wiresIn(flow, group))]);
}

export const viewActions = {
  selectAll: local('Select all', SquareDashedMousePointer, selectAll, ['Mod+A']),
  fit: local('Fit the flow in view', Maximize, fitFlow, ['F']),
  zoomIn: local('Zoom in', ZoomIn, () => zoom('zoomIn'), ['=']),
  zoomOut: local('Zoom out', ZoomOut, () => zoom('zoomOut'), ['-']),
  problems: local('Problems', TriangleAlert, () => toggleDrawer('problems'), ['P']),
  bulletins: local('Bulletins', MessageSquareWarning, () => toggleDrawer('bulletins'), ['B']),
  summary: local('Summary', Table2, () => toggleDrawer('summary'), ['T']),
  lightTheme: local('Light theme', Sun, () => setTheme('light')),
  darkTheme: local('Dark theme', Moon, () => setTheme('dark')),
  systemTheme: local('System theme', Monitor, () => setTheme('system')),
};
