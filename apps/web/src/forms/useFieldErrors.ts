import type { Change, Problem } from '@millrace/flow';
import { useEffect, useState } from 'react';
import { problemsAt } from '../document/problems.ts';
import { useProblems } from '../document/store.ts';
import { ApiError, api } from '../server/api.ts';

const typingPause = 150;

async function check(change: Change): Promise<Problem[] | undefined> {
  try {
    return (await api.check([change])).problems;
  } catch (error) {
    // An outage is not the field's fault, and the banner tells of it.
    return error instanceof ApiError ? [{ severity: 'error', path: change.path, message: error.message }] : undefined;
  }
}

/** The errors at a path: those of the saved flow, or while the user types, those that saving would bring. */
export function useFieldErrors(path: string[], unsaved?: Change): Problem[] {
  const saved = useProblems();
  const [foreseen, setForeseen] = useState<Problem[]>();
  // As text, because the caller makes a new object each time it draws.
  const question = JSON.stringify(unsaved);

  useEffect(() => {
    if (question === undefined) return setForeseen(undefined);

    let isCurrent = true;
    const timer = setTimeout(async () => {
      const problems = await check(JSON.parse(question));
      if (isCurrent) setForeseen(problems);
    }, typingPause);

    return () => {
      isCurrent = false;
      clearTimeout(timer);
    };
  }, [question]);

  return problemsAt((unsaved && foreseen) ?? saved, path).filter(({ severity }) => severity === 'error');
}
