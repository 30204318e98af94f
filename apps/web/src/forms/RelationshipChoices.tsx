import type { RelationshipsQuestion } from '../view/prompt-kinds.ts';

interface Props {
  options: RelationshipsQuestion['options'];
  chosen: string[];
  /** Whether the last tick cannot be taken away. */
  keepOne?: boolean;
  onChange(chosen: string[]): void;
}

export function RelationshipChoices({ options, chosen, keepOne, onChange }: Props) {
  function toggle(toggled: string, isChosen: boolean): void {
    const names = options.map(({ name }) => name);
    onChange(names.filter((name) => (name === toggled ? isChosen : chosen.includes(name))));
  }

  return (
    <div className="choices">
      {options.map(({ name, help, note }) => (
        <label key={name} className="choice">
          <input
            type="checkbox"
            aria-label={name}
            checked={chosen.includes(name)}
            disabled={keepOne && chosen.length === 1 && chosen.includes(name)}
            onChange={(event) => toggle(name, event.target.checked)}
          />
          <span>
            <strong>{name}</strong> {note && <span className="tag">{note}</span>}
          </span>
          <span className="help">{help}</span>
        </label>
      ))}
    </div>
  );
}
