import { countOf, displayName, groupOf, newComponentId } from '@millrace/flow';
import { processorsWhere } from '../actions/action.ts';
import { edit, editsSaved } from '../document/editing.ts';
import { currentFlow, useDocument } from '../document/store.ts';
import { addService, removeComponents, setValue, usersOfService } from '../edits/components.ts';
import { choiceOf } from '../palette/families.tsx';
import { searchComponents } from '../palette/search.ts';
import { api } from '../server/api.ts';
import { askToSearch, confirm } from '../view/prompts.ts';
import { openGroup, useView } from '../view/store.ts';

function usersOf(id: string): string[] {
  const { flow, catalog } = useDocument.getState();
  return usersOfService(flow, catalog, id);
}

const nameOf = (id: string): string => displayName(currentFlow(), id);

/** Adds a service and opens it. With `field`, the same edit sets that property to it. */
export async function createService(type: string, field?: string[]): Promise<void> {
  const id = newComponentId(currentFlow(), type);
  // A service that is open from further out could not see one in the open group.
  const group = field ? groupOf(currentFlow(), field[1] ?? '') : openGroup();
  const saved = edit(`Add ${type}`, (flow) => {
    const added = addService(flow, id, type, group);
    return field ? setValue(added, field, id) : added;
  });
  useView.setState({ openService: id });
  await saved;
}

export async function searchAndAddService(): Promise<void> {
  const { services } = useDocument.getState().catalog;
  const type = await askToSearch({
    title: 'Add a service',
    placeholder: 'Add a service by name, tag or purpose',
    search: (query) => searchComponents(services, query).map(choiceOf),
  });
  if (type === undefined) return;

  useView.setState({ sidebarTab: 'services' });
  await createService(type);
}

export async function enableService(id: string): Promise<void> {
  await editsSaved();
  await api.enableService(id);
}

export async function disableService(id: string): Promise<void> {
  const running = processorsWhere(usersOf(id), ({ started }) => started);
  const agreed =
    running.length === 0 ||
    (await confirm({
      title: `Disable ${nameOf(id)}?`,
      message: `This stops ${countOf(running.length, 'running processor')}. Queued data stays where it is.`,
      items: running.map(nameOf),
      verb: 'Stop and disable',
    }));
  if (agreed) await api.disableService(id);
}

export async function deleteService(id: string): Promise<void> {
  const users = usersOf(id);
  const agreed =
    users.length === 0 ||
    (await confirm({
      title: `Delete ${nameOf(id)}?`,
      message: 'What uses it cannot run until it is given another service.',
      items: users.map(nameOf),
      verb: 'Delete service',
    }));
  if (agreed) await edit('Delete service', (flow) => removeComponents(flow, [id]));
}
