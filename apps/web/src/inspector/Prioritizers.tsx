import { type Prioritizer, prioritizers } from '@millrace/flow';
import { ArrowUp, X } from 'lucide-react';
import { Button } from '../controls/Button.tsx';
import { edit } from '../document/editing.ts';
import { setValue } from '../edits/components.ts';
import { Field } from '../forms/Field.tsx';

const titles: Record<Prioritizer, string> = {
  FirstInFirstOutPrioritizer: 'First in, first out',
  OldestFlowFileFirstPrioritizer: 'Oldest FlowFile first',
  NewestFlowFileFirstPrioritizer: 'Newest FlowFile first',
  PriorityAttributePrioritizer: 'Lowest priority attribute first',
};

export function Prioritizers({ id, chosen: written }: { id: string; chosen: Prioritizer[] }) {
  const path = ['connections', id, 'prioritizers'];
  const chosen = [...new Set(written)];
  const others = prioritizers.filter((name) => !chosen.includes(name));

  const save = (list: string[]) =>
    edit('Set prioritizers', (flow) => setValue(flow, path, list.length > 0 ? list : undefined));
  const without = (name: Prioritizer): Prioritizer[] => chosen.filter((other) => other !== name);

  return (
    <Field
      label="Prioritizers"
      path={path}
      errors={[]}
      help="Each decides where those before it do not. The last word is first in, first out."
    >
      {(control) => (
        <>
          <ol className="prioritizers">
            {chosen.map((name, index) => (
              <li key={name} title={name}>
                <span className="spacer">
                  {index + 1}. {titles[name]}
                </span>
                {index > 0 && (
                  <Button
                    iconOnly
                    icon={ArrowUp}
                    label={`Move up: ${titles[name]}`}
                    onPress={() => save(without(name).toSpliced(index - 1, 0, name))}
                  />
                )}
                <Button iconOnly icon={X} label={`Remove: ${titles[name]}`} onPress={() => save(without(name))} />
              </li>
            ))}
          </ol>
          <select
            className="input"
            {...control}
            value=""
            disabled={others.length === 0}
            onChange={(event) => save([...chosen, event.target.value])}
          >
            <option value="">Add a prioritizer…</option>
            {others.map((name) => (
              <option key={name} value={name}>
                {titles[name]}
              </option>
            ))}
          </select>
        </>
      )}
    </Field>
  );
}
