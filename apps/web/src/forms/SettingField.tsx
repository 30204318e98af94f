import { edit } from '../document/editing.ts';
import { setValue, storedText } from '../edits/components.ts';
import { Field } from './Field.tsx';
import { inputProps, useDraft } from './useDraft.ts';
import { useFieldErrors } from './useFieldErrors.ts';

interface Props {
  label: string;
  path: string[];
  help: string;
  value: string | number | undefined;
  /** The default. If it is a number, so must the value be. */
  fallback: string | number;
}

/** A setting of the flow itself, such as a schedule or a limit, as against a property of a component. */
export function SettingField({ label, path, help, value, fallback }: Props) {
  const isCount = typeof fallback === 'number';
  const isReadable = (text: string): boolean => !isCount || /^\s*(\d{1,15}|\d{1,3}(,\d{3}){1,4})?\s*$/.test(text);

  function toStored(text: string): string | number | undefined {
    const stored = storedText(isCount ? text.trim().replaceAll(',', '') : text.trim(), String(fallback));
    return isCount && stored !== undefined ? Number(stored) : stored;
  }

  const draft = useDraft(
    String(value ?? ''),
    async (text) => isReadable(text) && edit(`Set ${label}`, (flow) => setValue(flow, path, toStored(text))),
  );
  const { typed } = draft;
  const checked = useFieldErrors(
    path,
    typed !== undefined && isReadable(typed) ? { path, value: toStored(typed) } : undefined,
  );
  const errors = isReadable(draft.text)
    ? checked
    : [{ severity: 'error' as const, path, message: 'Write a whole number, such as 5000.' }];

  return (
    <Field label={label} path={path} help={help} errors={errors}>
      {(control) => <input className="input" placeholder={String(fallback)} {...control} {...inputProps(draft)} />}
    </Field>
  );
}
