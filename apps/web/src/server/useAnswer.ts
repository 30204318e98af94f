import { useEffect, useState } from 'react';
import { messageOf } from './api.ts';

interface Answer<Value> {
  value?: Value;
  error?: string;
}

/** Asks the server whenever `ask` changes. Both fields are absent until the first answer. */
export function useAnswer<Value>(ask: () => Promise<Value>): Answer<Value> {
  const [answer, setAnswer] = useState<Answer<Value>>({});

  useEffect(() => {
    let isCurrent = true;
    ask().then(
      (value) => isCurrent && setAnswer({ value }),
      (error: unknown) => isCurrent && setAnswer({ error: messageOf(error) }),
    );
    return () => {
      isCurrent = false;
    };
  }, [ask]);

  return answer;
}
