import { parameterVariable, type SuppliedParameter } from '@millrace/flow';
import { Plus, Trash2 } from 'lucide-react';
import { Button } from '../controls/Button.tsx';
import { UsedBy } from '../controls/ComponentLinks.tsx';
import { edit } from '../document/editing.ts';
import { currentFlow, useDocument } from '../document/store.ts';
import { listParameters, type ParameterEntry, parameterNameFault, setParameter } from '../edits/parameters.ts';
import { Editable } from '../forms/Editable.tsx';
import { Field } from '../forms/Field.tsx';
import { inputProps, useDraft } from '../forms/useDraft.ts';
import { useFieldErrors } from '../forms/useFieldErrors.ts';
import { useIsLive } from '../status/store.ts';
import { askForName } from '../view/prompts.ts';
import { useView } from '../view/store.ts';

function originOf({ name, source }: SuppliedParameter): string {
  if (source === 'secret') return 'Kept outside the flow file. Change it in the property that uses it.';
  return `Set by ${source === 'argument' ? '--param' : parameterVariable(name)}, which wins over the flow file.`;
}

async function addParameter(): Promise<void> {
  const name = await askForName({
    title: 'Add a parameter',
    message: 'Any property can then use its value by writing #{name}.',
    suggested: '',
    verb: 'Add parameter',
    faultOf: (wanted) => parameterNameFault(currentFlow(), wanted),
  });
  if (name === undefined) return;

  useView.setState({ wantedField: ['parameters', name] });
  await edit('Add parameter', (flow) => setParameter(flow, name, ''));
}

function Parameter({ name, value, supplied, users }: ParameterEntry) {
  const path = ['parameters', name];
  const draft = useDraft(value ?? '', (text) => edit(`Set ${name}`, (flow) => setParameter(flow, name, text)));
  const errors = useFieldErrors(path);
  const isMissing = value === undefined && !supplied;

  const remove = () => edit('Delete parameter', (flow) => setParameter(flow, name, undefined));
  const help = (
    <>
      {supplied && <p>{originOf(supplied)}</p>}
      {isMissing && <p data-tone="error">It has no value yet.</p>}
      <UsedBy ids={users} />
    </>
  );

  return (
    <Field
      label={name}
      path={path}
      help={help}
      errors={errors}
      aside={value !== undefined && <Button iconOnly icon={Trash2} label={`Delete ${name}`} onPress={remove} />}
    >
      {(control) =>
        supplied ? (
          <input className="input" readOnly {...control} title={supplied.value} value={supplied.value ?? '••••••••'} />
        ) : (
          <input className="input" {...control} title={value} {...inputProps(draft)} />
        )
      }
    </Field>
  );
}

export function ParameterList() {
  const flow = useDocument((state) => state.flow);
  const supplied = useDocument((state) => state.snapshot?.supplied);
  const parameters = listParameters(flow, supplied ?? []);

  return (
    <>
      <div className="panel-tools">
        <Button icon={Plus} label="Add a parameter" disabled={!useIsLive()} onClick={addParameter} />
      </div>
      <div className="panel-scroll">
        <div className="inset">
          <Editable>
            {parameters.map((parameter) => (
              <Parameter key={parameter.name} {...parameter} />
            ))}
          </Editable>
        </div>
        {parameters.length === 0 && (
          <p className="empty">
            A parameter holds a value that differs between machines, such as an address. Add one here, or from the menu
            of any property.
          </p>
        )}
      </div>
    </>
  );
}
