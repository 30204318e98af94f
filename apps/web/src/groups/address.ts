import type { GroupId } from './contents.ts';

export interface Place {
  group: GroupId;
  selection: string[];
}

/** Ids need no escaping: they hold only letters, digits, dots, dashes and underscores. */
export function hashOf({ group, selection }: Place): string {
  const parts = [group && `group=${group}`, selection.length > 0 && `select=${selection.join(',')}`].filter(Boolean);
  return parts.length > 0 ? `#${parts.join('&')}` : '';
}

export function placeOf(hash: string): Place {
  const query = new URLSearchParams(hash.slice(1));
  return { group: query.get('group') || undefined, selection: query.get('select')?.split(',').filter(Boolean) ?? [] };
}
