import type { Problem } from '@millrace/flow';
import { Wrench } from 'lucide-react';
import { Button } from '../controls/Button.tsx';
import { applyFix } from '../document/editing.ts';
import { useIsLive } from '../status/store.ts';

export function FixButton({ problem: { fix } }: { problem: Problem }) {
  const isLive = useIsLive();
  if (!fix) return null;

  return (
    <Button className="button fix" icon={Wrench} label={fix.label} disabled={!isLive} onPress={() => applyFix(fix)} />
  );
}
