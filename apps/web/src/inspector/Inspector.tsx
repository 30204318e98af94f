import { countOf, own } from '@millrace/flow';
import { Layers } from 'lucide-react';
import { ComponentLink } from '../controls/ComponentLinks.tsx';
import { useDocument } from '../document/store.ts';
import { ServiceInspector } from '../services/ServiceInspector.tsx';
import { StateBadge } from '../status/StateBadge.tsx';
import { selectedIn, useView } from '../view/store.ts';
import { FlowInspector } from './FlowInspector.tsx';
import { ProcessorInspector } from './ProcessorInspector.tsx';
import { InspectorHead } from './parts.tsx';
import { RunBar } from './RunBar.tsx';
import { WireInspector } from './WireInspector.tsx';
import './inspector.css';

function SelectionInspector({ processors, connections }: { processors: string[]; connections: string[] }) {
  return (
    <>
      <InspectorHead
        icon={
          <span className="family-icon">
            <Layers />
          </span>
        }
        title={<h2>Selection</h2>}
        subtitle={`${countOf(processors.length, 'processor')}, ${countOf(connections.length, 'connection')}`}
      />
      <RunBar />
      <ul className="panel-scroll padded ruled-above selection-list">
        {[...processors, ...connections].map((id) => (
          <li key={id}>
            <ComponentLink id={id} />
            <StateBadge id={id} />
          </li>
        ))}
      </ul>
    </>
  );
}

function Subject() {
  const flow = useDocument((state) => state.flow);
  const selection = useView((state) => state.selection);
  const service = useView((state) => state.openService);
  const { processors, connections } = selectedIn(flow, selection);
  const [first, ...others] = [...processors, ...connections];
  const only = others.length === 0 ? first : undefined;
  const config = service && own(flow.services, service);

  // The keys give each subject fields of its own, so that a draft cannot pass from one to the next.
  if (service && config) return <ServiceInspector key={service} id={service} config={config} openedFrom={only} />;
  if (first === undefined) return <FlowInspector />;
  if (only === undefined) return <SelectionInspector processors={processors} connections={connections} />;
  return processors.length > 0 ? <ProcessorInspector key={only} id={only} /> : <WireInspector key={only} id={only} />;
}

export function Inspector() {
  return (
    <aside className="inspector" aria-label="Inspector">
      <Subject />
    </aside>
  );
}
