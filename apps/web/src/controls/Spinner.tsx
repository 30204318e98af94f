import { LoaderCircle } from 'lucide-react';
import type { ReactNode } from 'react';

export function Spinner({ children }: { children: ReactNode }) {
  return (
    <span className="waiting" role="status">
      <LoaderCircle className="spin" /> {children}
    </span>
  );
}
