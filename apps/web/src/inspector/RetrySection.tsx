import { backOffKinds, flowDefaults, type ProcessorDescriptor, type RetryConfig } from '@millrace/flow';
import { Section } from '../controls/Section.tsx';
import { edit } from '../document/editing.ts';
import { setValue, storedText } from '../edits/components.ts';
import { toggled } from '../edits/records.ts';
import { Field, FieldErrors, useJumpTarget } from '../forms/Field.tsx';
import { SettingField } from '../forms/SettingField.tsx';
import { useFieldErrors } from '../forms/useFieldErrors.ts';

const backOffTitles = { penalize: 'The FlowFile, while others pass', yield: 'The whole processor, to keep the order' };

function RetrySettings({ path, retry }: { path: string[]; retry: RetryConfig }) {
  const defaults = flowDefaults.retry;
  const backOffPath = [...path, 'backOff'];
  const setBackOff = (kind: string) =>
    edit('Set what waits', (flow) => setValue(flow, backOffPath, storedText(kind, defaults.backOff)));

  return (
    <>
      <SettingField
        label="Retries"
        path={[...path, 'count']}
        value={retry.count}
        fallback={defaults.count}
        help="After this many, the FlowFile takes the relationship."
      />
      <Field
        label="What waits"
        path={backOffPath}
        errors={[]}
        help="The first wait is the penalty for a FlowFile, or the yield for the processor. It doubles each time."
      >
        {(control) => (
          <select
            className="input"
            {...control}
            value={retry.backOff ?? defaults.backOff}
            onChange={(event) => setBackOff(event.target.value)}
          >
            {backOffKinds.map((kind) => (
              <option key={kind} value={kind}>
                {backOffTitles[kind]}
              </option>
            ))}
          </select>
        )}
      </Field>
      <SettingField
        label="Longest wait"
        path={[...path, 'maxBackOff']}
        value={retry.maxBackOff}
        fallback={defaults.maxBackOff}
        help="The wait grows no further than this."
      />
    </>
  );
}

interface Props {
  id: string;
  retry: RetryConfig | undefined;
  declared: ProcessorDescriptor['relationships'];
}

export function RetrySection({ id, retry, declared }: Props) {
  const path = ['processors', id, 'retry'];
  const holder = useJumpTarget<HTMLDivElement>([...path, 'relationships']);
  const errors = useFieldErrors([...path, 'relationships']);
  const chosen = retry?.relationships ?? [];
  // A misspelt name from the file is listed too, so that it can be unticked.
  const names = [...new Set([...declared.map(({ name }) => name), ...chosen])];

  function toggle(name: string, isRetried: boolean): void {
    const relationships = toggled(chosen, name, isRetried);
    const value = relationships.length > 0 ? { ...retry, relationships } : undefined;
    void edit(`Retry ${name}`, (flow) => setValue(flow, path, value));
  }

  return (
    <Section title="Retry">
      <p className="help">A FlowFile that is sent to one of these first goes back to its queue, to be tried again.</p>
      <div ref={holder} className="wrapping-row">
        {names.map((name) => (
          <label key={name} className="check">
            <input
              type="checkbox"
              aria-label={`Retry ${name}`}
              checked={chosen.includes(name)}
              onChange={(event) => toggle(name, event.target.checked)}
            />
            {name}
          </label>
        ))}
      </div>
      <FieldErrors errors={errors} />
      {retry && chosen.length > 0 && <RetrySettings path={path} retry={retry} />}
    </Section>
  );
}
