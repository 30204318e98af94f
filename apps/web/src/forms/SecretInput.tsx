import { Eye, EyeOff } from 'lucide-react';
import { useState } from 'react';
import { Button } from '../controls/Button.tsx';
import type { ControlProps } from './Field.tsx';
import { type Draft, inputProps } from './useDraft.ts';

interface Props {
  draft: Draft;
  control: ControlProps;
  /** The server holds a secret for this field, and never sends it back. */
  isStored: boolean;
}

export function SecretInput({ draft, control, isStored }: Props) {
  const [isShown, setShown] = useState(false);
  const isReference = draft.text.startsWith('#{');

  return (
    <div className="input-row">
      <input
        className="input"
        type={isShown || isReference ? 'text' : 'password'}
        placeholder={isStored ? 'Stored. Type to replace it.' : undefined}
        {...control}
        {...inputProps(draft)}
        autoComplete="new-password"
      />
      {draft.text !== '' && !isReference && (
        <Button
          iconOnly
          icon={isShown ? EyeOff : Eye}
          label={isShown ? 'Hide' : 'Show'}
          // Keeping the focus in the field keeps the secret unsaved, and so still there to be shown.
          onMouseDown={(event) => event.preventDefault()}
          onClick={() => setShown(!isShown)}
        />
      )}
    </div>
  );
}
