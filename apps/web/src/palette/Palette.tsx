import type { ProcessorDescriptor } from '@millrace/flow';
import { Search } from 'lucide-react';
import { useState } from 'react';
import { addAt } from '../actions/adding.ts';
import { pickUp, putDown } from '../canvas/palette-drop.ts';
import { useDocument } from '../document/store.ts';
import { useIsLive } from '../status/store.ts';
import { attempt } from '../view/notices.ts';
import { FamilyIcon, familyTitle } from './families.tsx';
import { searchComponents } from './search.ts';

function Item({ descriptor }: { descriptor: ProcessorDescriptor }) {
  const isLive = useIsLive();
  return (
    <li>
      <button
        type="button"
        className="palette-item"
        title={descriptor.summary}
        disabled={!isLive}
        draggable={isLive}
        onDragStart={(event) => pickUp(event, descriptor)}
        onDragEnd={putDown}
        // The second click of a double-click would add a twin.
        onClick={(event) => event.detail < 2 && attempt(() => addAt(descriptor))}
      >
        <FamilyIcon family={descriptor.family} />
        <strong className="truncate">{descriptor.type}</strong>
        <span className="palette-summary">{descriptor.summary}</span>
      </button>
    </li>
  );
}

export function Palette() {
  const [query, setQuery] = useState('');
  const processors = useDocument((state) => state.catalog.processors);
  const found = searchComponents(processors, query);
  const sections = Map.groupBy(found, ({ family }) => (query.trim() ? 'Best matches' : familyTitle(family)));

  return (
    <>
      <label className="panel-tools search-field">
        <Search />
        <input
          type="search"
          className="input"
          aria-label="Search processors"
          placeholder="Name, tag or purpose"
          value={query}
          onChange={(event) => setQuery(event.target.value)}
        />
      </label>
      <div className="panel-scroll">
        {[...sections].map(([title, descriptors]) => (
          <section key={title} className="palette-section">
            <h3 className="section-title">{title}</h3>
            <ul>
              {descriptors.map((descriptor) => (
                <Item key={descriptor.type} descriptor={descriptor} />
              ))}
            </ul>
          </section>
        ))}
        {found.length === 0 && (
          <p className="empty">No processor matches “{query}”. Try what it does, such as split.</p>
        )}
      </div>
    </>
  );
}
