import { flowDefaults, type ProcessorConfig, type ProcessorDescriptor } from '@millrace/flow';
import { SettingField } from '../forms/SettingField.tsx';

const timeZones = [...new Set(['UTC', ...Intl.supportedValuesOf('timeZone')])];

interface Props {
  id: string;
  config: ProcessorConfig;
  descriptor: ProcessorDescriptor | undefined;
}

export function ScheduleTab({ id, config, descriptor }: Props) {
  // A number from the file is shown even so, or it could not be mended.
  const hasOneTask = descriptor?.serial === true && config.concurrentTasks === undefined;

  return (
    <>
      <SettingField
        label="Run schedule"
        path={['processors', id, 'schedule']}
        value={config.schedule}
        fallback={flowDefaults.schedule}
        help="The pause between runs, such as 500 ms or 5 min. With 0 sec it runs whenever there is work. Or set times, as a cron expression: 30 2 * * MON-FRI is 02:30 on weekdays."
      />
      <SettingField
        label="Time zone"
        path={['processors', id, 'timeZone']}
        value={config.timeZone}
        fallback=""
        placeholder="The server’s"
        suggestions={timeZones}
        help="The zone of a cron expression’s times, such as Europe/Berlin."
      />
      {hasOneTask ? (
        <p className="help">{config.type} has only one run under way at a time.</p>
      ) : (
        <SettingField
          label="Concurrent tasks"
          path={['processors', id, 'concurrentTasks']}
          value={config.concurrentTasks}
          fallback={flowDefaults.concurrentTasks}
          help="How many runs may be under way at once. It helps where runs wait for a server, but order is not kept."
        />
      )}
      <SettingField
        label="Penalty"
        path={['processors', id, 'penalty']}
        value={config.penalty}
        fallback={flowDefaults.penalty}
        help="How long a FlowFile that this processor penalises waits in its queue before it is taken again."
      />
      <SettingField
        label="Yield"
        path={['processors', id, 'yield']}
        value={config.yield}
        fallback={flowDefaults.yield}
        help="How long the whole processor rests after it has yielded or failed."
      />
    </>
  );
}
