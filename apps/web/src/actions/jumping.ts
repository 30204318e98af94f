import { own, type Problem } from '@millrace/flow';
import { bringIntoView } from '../canvas/viewport.ts';
import { currentFlow } from '../document/store.ts';
import { type InspectorTab, select, useView } from '../view/store.ts';

/** Shows a processor, a connection or a service. */
export function jumpTo(id: string, inspectorTab?: InspectorTab): void {
  if (own(currentFlow().services, id)) {
    useView.setState({ openService: id });
    return;
  }

  select([id]);
  bringIntoView(id);
  if (inspectorTab) useView.setState({ inspectorTab });
}

/** The tab of a processor's inspector on which a problem is mended. */
export function tabOfProblem({ path }: Pick<Problem, 'path'>): InspectorTab {
  if (path[2] === 'relationships' || path[2] === 'terminate') return 'relationships';
  return path[2] === 'schedule' || path[2] === 'penalty' ? 'schedule' : 'properties';
}

export function jumpToPath(path: Problem['path']): void {
  const [section, id] = path;
  if (id === undefined) return;

  if (section === 'parameters') useView.setState({ sidebarTab: 'parameters' });
  else jumpTo(id, tabOfProblem({ path }));
  useView.setState({ wantedField: path });
}
