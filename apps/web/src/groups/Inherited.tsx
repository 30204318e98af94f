import { useDocument } from '../document/store.ts';
import { useView } from '../view/store.ts';
import { type GroupId, scopeName } from './contents.ts';

/** Says where a service or a parameter comes from, unless that is the open group. */
export function Inherited({ from }: { from: GroupId }) {
  const name = useDocument((state) => scopeName(state.flow, from));
  const isOwn = useView((state) => state.group === from);
  return isOwn ? null : <p className="help">From {name}</p>;
}
