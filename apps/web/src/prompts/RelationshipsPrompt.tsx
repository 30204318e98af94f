import { type FormEvent, useState } from 'react';
import { Button } from '../controls/Button.tsx';
import { RelationshipChoices } from '../forms/RelationshipChoices.tsx';
import type { Asked, RelationshipsQuestion } from '../view/prompt-kinds.ts';
import { FloatingFrame } from './Frames.tsx';

export function RelationshipsPrompt({ title, options, suggested, at, answer }: Asked<RelationshipsQuestion, string[]>) {
  const [chosen, setChosen] = useState(suggested);

  function submit(event: FormEvent): void {
    event.preventDefault();
    answer(chosen);
  }

  return (
    <FloatingFrame title="Choose relationships" at={at} onCancel={() => answer()}>
      <form className="picker" onSubmit={submit}>
        <header>
          <h2 className="truncate">{title}</h2>
          <p className="help">What should this connection carry?</p>
        </header>
        <RelationshipChoices options={options} chosen={chosen} onChange={setChosen} />
        <footer className="dialog-buttons">
          <Button label="Cancel" onClick={() => answer()} />
          <Button label="Connect" type="submit" variant="primary" disabled={chosen.length === 0} />
        </footer>
      </form>
    </FloatingFrame>
  );
}
