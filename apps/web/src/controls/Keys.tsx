import { formatKeys } from '../actions/keys.ts';

const isMac = navigator.userAgent.includes('Mac');

export function Keys({ binding }: { binding: string | undefined }) {
  return binding ? <kbd>{formatKeys(binding, isMac)}</kbd> : null;
}
