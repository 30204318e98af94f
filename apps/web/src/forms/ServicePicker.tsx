import { groupOf, own } from '@millrace/flow';
import { ArrowRight, Plus } from 'lucide-react';
import { jumpTo } from '../actions/jumping.ts';
import { Button } from '../controls/Button.tsx';
import { Menu, MenuItem } from '../controls/Menu.tsx';
import { useDocument } from '../document/store.ts';
import { isInSight } from '../groups/contents.ts';
import { iconOfFamily } from '../palette/families.tsx';
import { createService } from '../services/operations.ts';
import type { ControlProps } from './Field.tsx';

interface Props {
  path: string[];
  /** The interface that the service must provide. */
  provides: string | undefined;
  value: string;
  control: ControlProps;
  onChange(id: string): void;
}

export function ServicePicker({ path, provides, value, control, onChange }: Props) {
  const flow = useDocument((state) => state.flow);
  const catalog = useDocument((state) => state.catalog);
  const types = catalog.services.filter((descriptor) => descriptor.provides.some((name) => name === provides));
  const group = groupOf(flow, path[1] ?? '');
  const fitting = Object.entries(flow.services).filter(
    ([id, { type }]) => types.some((other) => other.type === type) && isInSight(flow, id, group),
  );

  return (
    <div className="input-row">
      <select className="input" {...control} value={value} onChange={(event) => onChange(event.target.value)}>
        <option value="">{fitting.length === 0 ? 'None yet' : 'None'}</option>
        {fitting.map(([id, { name }]) => (
          <option key={id} value={id}>
            {name ?? id}
          </option>
        ))}
        {value !== '' && !fitting.some(([id]) => id === value) && <option>{value}</option>}
      </select>
      {own(flow.services, value) && (
        <Button iconOnly icon={ArrowRight} label="Open service" onClick={() => jumpTo(value)} />
      )}
      {types.length > 0 && (
        <Menu trigger={<Button icon={Plus} label="New" aria-label={`New service for ${path.at(-1)}`} />}>
          {types.map(({ type, family }) => (
            <MenuItem key={type} icon={iconOfFamily(family)} label={type} run={() => createService(type, path)} />
          ))}
        </Menu>
      )}
    </div>
  );
}
