import { flowDefaults, type ProcessorConfig } from '@millrace/flow';
import { SettingField } from '../forms/SettingField.tsx';

export function ScheduleTab({ id, config }: { id: string; config: ProcessorConfig }) {
  return (
    <>
      <SettingField
        label="Run schedule"
        path={['processors', id, 'schedule']}
        value={config.schedule}
        fallback={flowDefaults.schedule}
        help="The pause between the end of one run and the start of the next, such as 500 ms or 5 min. With 0 sec it runs whenever there is work."
      />
      <SettingField
        label="Penalty"
        path={['processors', id, 'penalty']}
        value={config.penalty}
        fallback={flowDefaults.penalty}
        help="How long a FlowFile that this processor penalises waits in its queue before it is taken again."
      />
    </>
  );
}
