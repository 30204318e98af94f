import { TabbedPanel } from '../controls/TabbedPanel.tsx';
import { problemsAt, worstSeverity } from '../document/problems.ts';
import { useProblems } from '../document/store.ts';
import { Palette } from '../palette/Palette.tsx';
import { ParameterList } from '../parameters/ParameterList.tsx';
import { ServiceList } from '../services/ServiceList.tsx';
import { useView } from '../view/store.ts';
import './sidebar.css';

export function Sidebar() {
  const current = useView((state) => state.sidebarTab);
  const problems = useProblems();
  const flagOf = (section: string) => worstSeverity(problemsAt(problems, [section]));

  return (
    <aside className="sidebar" aria-label="Library">
      <TabbedPanel
        label="Library"
        current={current}
        onChange={(sidebarTab) => useView.setState({ sidebarTab })}
        tabs={[
          { name: 'processors', title: 'Processors', content: <Palette /> },
          { name: 'services', title: 'Services', flag: flagOf('services'), content: <ServiceList /> },
          { name: 'parameters', title: 'Parameters', flag: flagOf('parameters'), content: <ParameterList /> },
        ]}
      />
    </aside>
  );
}
