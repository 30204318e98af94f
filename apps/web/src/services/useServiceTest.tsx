import type { ServiceConfig, TestReport } from '@millrace/flow';
import { own } from '@millrace/flow';
import { CircleCheck, CircleX, PlugZap } from 'lucide-react';
import { type ReactNode, useState } from 'react';
import { Button } from '../controls/Button.tsx';
import { useServiceDescriptor } from '../document/catalog.ts';
import { editsSaved } from '../document/editing.ts';
import { currentFlow } from '../document/store.ts';
import { api, messageOf } from '../server/api.ts';
import { useIsLive } from '../status/store.ts';

function Report({ steps }: TestReport) {
  const hasPassed = steps.every(({ ok }) => ok);
  return (
    <div className="card test-report" role="status" data-invalid={!hasPassed}>
      <strong data-tone={hasPassed ? 'good' : 'error'}>{hasPassed ? 'Test passed' : 'Test failed'}</strong>
      <ol>
        {steps.map(({ name, ok, message }) => (
          <li key={name}>
            {ok ? <CircleCheck data-tone="good" /> : <CircleX data-tone="error" />}
            <strong>{name}</strong>
            <span className={ok ? 'help' : undefined}>{message}</span>
          </li>
        ))}
      </ol>
    </div>
  );
}

/** The Test button and its report, which stand apart. Both are absent for a service that has no test. */
export function useServiceTest(id: string, config: ServiceConfig): { button: ReactNode; report: ReactNode } {
  const [outcome, setOutcome] = useState<TestReport & { tested?: ServiceConfig['properties'] }>();
  const canTest = useServiceDescriptor(config.type)?.operations.includes('test');
  const isLive = useIsLive();

  async function test(): Promise<void> {
    setOutcome(undefined);
    await editsSaved();
    const tested = own(currentFlow().services, id)?.properties;
    const { steps } = await api
      .testService(id)
      .catch((error: unknown) => ({ steps: [{ name: 'Not run', ok: false, message: messageOf(error) }] }));
    setOutcome({ steps, tested });
  }

  return {
    button: canTest && <Button icon={PlugZap} label="Test" disabled={!isLive} onPress={test} />,
    // A report speaks of the settings that were tested, so it goes when they change.
    report: outcome?.tested === config.properties && <Report steps={outcome.steps} />,
  };
}
