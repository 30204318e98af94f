import type { FlowFileFilter } from '@millrace/flow';
import type { Layers } from '../batches/layers.ts';
import { filterSelection, indexIn, type Selection } from '../batches/selection.ts';
import { identityOf } from '../batches/uuid.ts';

/** The positions that pass the filter. The sheets are only read if it needs them. */
export function applyFilter(
  { uuid, attribute, equals, contains }: FlowFileFilter,
  { seed, selection }: { seed: string; selection: Selection },
  readLayers: () => Layers,
): Selection {
  let candidates = selection;
  if (uuid !== undefined) {
    const wanted = identityOf(uuid);
    if (wanted.seed !== seed || indexIn(selection, wanted.position) < 0) return [];
    candidates = [wanted.position, wanted.position + 1];
  }
  if ((attribute ?? equals ?? contains) === undefined) return candidates;

  const layers = readLayers();
  const names = attribute === undefined ? [...new Set(layers.names()), 'uuid'] : [attribute];

  return filterSelection(candidates, (position) =>
    names.some((name) => {
      const value = name === 'uuid' ? layers.uuid(position) : layers.cell(name, position)?.toString();
      return value !== undefined && value === (equals ?? value) && value.includes(contains ?? '');
    }),
  );
}
