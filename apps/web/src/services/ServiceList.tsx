import type { ServiceConfig } from '@millrace/flow';
import { ActionButton } from '../actions/ActionControls.tsx';
import { jumpTo } from '../actions/jumping.ts';
import { UsedBy } from '../controls/ComponentLinks.tsx';
import { useDocument } from '../document/store.ts';
import { usersOfService } from '../edits/components.ts';
import { scopesOf } from '../groups/contents.ts';
import { Inherited } from '../groups/Inherited.tsx';
import { StateBadge } from '../status/StateBadge.tsx';
import { useServiceStatus } from '../status/store.ts';
import { useView } from '../view/store.ts';
import { ServiceSwitch } from './ServiceSwitch.tsx';

function ServiceCard({ id, config, users }: { id: string; config: ServiceConfig; users: string[] }) {
  const isOpen = useView((state) => state.openService === id);
  const error = useServiceStatus(id)?.error;

  return (
    <li className="card service" data-open={isOpen}>
      <button type="button" className="service-name" onClick={() => jumpTo(id)}>
        <strong className="truncate">{config.name ?? id}</strong>
        <span className="help truncate">{config.type}</span>
      </button>
      <Inherited from={config.group} />
      <UsedBy ids={users} />
      {error && <p className="field-problem">{error}</p>}
      <footer>
        <StateBadge id={id} />
        <ServiceSwitch id={id} />
      </footer>
    </li>
  );
}

export function ServiceList() {
  const flow = useDocument((state) => state.flow);
  const catalog = useDocument((state) => state.catalog);
  const group = useView((state) => state.group);
  const services = scopesOf(flow, group).flatMap((scope) =>
    Object.entries(flow.services).filter(([, config]) => config.group === scope),
  );

  return (
    <>
      <div className="panel-tools">
        <ActionButton name="addService" />
      </div>
      <div className="panel-scroll">
        <ul className="cards inset" aria-label="Services">
          {services.map(([id, config]) => (
            <ServiceCard key={id} id={id} config={config} users={usersOfService(flow, catalog, id)} />
          ))}
        </ul>
        {services.length === 0 && (
          <p className="empty">
            Services are what processors share, such as a database pool. Add one here, or from the property that needs
            it.
          </p>
        )}
      </div>
    </>
  );
}
