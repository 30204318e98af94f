import { flowDefaults } from '@millrace/flow';
import { Section } from '../controls/Section.tsx';
import { useDocument } from '../document/store.ts';
import { Editable } from '../forms/Editable.tsx';
import { SettingField } from '../forms/SettingField.tsx';

/** How much is kept of FlowFiles that have moved on. */
export function Caps() {
  const provenance = useDocument((state) => state.flow.provenance);
  const deadLetters = useDocument((state) => state.flow.deadLetters);

  return (
    <Editable>
      <Section title="What is kept">
        <p className="help">Past a cap, the oldest goes for good. A cap of 0 keeps nothing.</p>
        <SettingField
          label="Provenance age"
          path={['provenance', 'maxAge']}
          value={provenance?.maxAge}
          fallback={flowDefaults.provenance.maxAge}
          help="How long the history of each FlowFile is kept."
        />
        <SettingField
          label="Provenance size"
          path={['provenance', 'maxSize']}
          value={provenance?.maxSize}
          fallback={flowDefaults.provenance.maxSize}
          help="The room for its events and attributes."
        />
        <SettingField
          label="Provenance content size"
          path={['provenance', 'maxContentSize']}
          value={provenance?.maxContentSize}
          fallback={flowDefaults.provenance.maxContentSize}
          help="The room for content that only the history still needs."
        />
        <SettingField
          label="Dead letter count"
          path={['deadLetters', 'maxCount']}
          value={deadLetters?.maxCount}
          fallback={flowDefaults.deadLetters.maxCount}
          help="How many FlowFiles that ended in a terminated failure are kept."
        />
        <SettingField
          label="Dead letter size"
          path={['deadLetters', 'maxSize']}
          value={deadLetters?.maxSize}
          fallback={flowDefaults.deadLetters.maxSize}
          help="The room for their content."
        />
      </Section>
    </Editable>
  );
}
