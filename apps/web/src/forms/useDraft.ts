import { type ChangeEvent, type KeyboardEvent, useEffect, useRef, useState } from 'react';

export interface Draft {
  text: string;
  /** What has been typed and not yet saved. */
  typed: string | undefined;
  type(text: string): void;
  commit(): void;
  discard(): void;
}

/** Holds typing back from the document until the user is done, since each edit restarts a running processor. */
export function useDraft(saved: string, save: (text: string) => Promise<boolean>): Draft {
  const [typed, setTyped] = useState<string>();
  const unsent = useRef<string>(undefined);

  function type(text: string | undefined): void {
    unsent.current = text;
    setTyped(text);
  }

  async function commit(): Promise<void> {
    const text = unsent.current;
    if (text === undefined) return;

    unsent.current = undefined;
    const isSaved = text === saved || (await save(text));
    // What could not be saved stays in the field.
    if (isSaved) setTyped((latest) => (latest === text ? undefined : latest));
    else unsent.current ??= text;
  }

  // A field that is taken away while it has the focus gets no blur event.
  const latestCommit = useRef(commit);
  useEffect(() => {
    latestCommit.current = commit;
  });
  useEffect(() => () => void latestCommit.current(), []);

  return { text: typed ?? saved, typed, type, commit, discard: () => type(undefined) };
}

/** Wires an input to a draft: leaving it or Enter saves, Escape gives up. */
export function inputProps(draft: Draft) {
  return {
    value: draft.text,
    spellCheck: false,
    autoComplete: 'off',
    onChange: (event: ChangeEvent<HTMLInputElement>) => draft.type(event.target.value),
    onBlur: draft.commit,
    onKeyDown(event: KeyboardEvent): void {
      if (event.key === 'Escape') draft.discard();
      if (event.key !== 'Enter') return;

      // Saving may ask a question, which the same press must not answer.
      event.preventDefault();
      draft.commit();
    },
  };
}
