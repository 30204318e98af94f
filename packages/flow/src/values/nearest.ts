import { distance } from 'fastest-levenshtein';

const longestCompared = 200;

/** How far apart two names are, in edits. */
function gapBetween(wrong: string, valid: string): number {
  const [wanted, name] = [wrong.slice(0, longestCompared).toLowerCase(), valid.toLowerCase()];
  const isPart = name.includes(wanted) || wanted.includes(name);
  // A name cut short is a closer miss than its edit distance says.
  return distance(wanted, name) / (isPart ? 4 : 1);
}

/** A sentence, with a leading space, that names the nearest valid name. Empty when there are none. */
export function didYouMean(wrong: string, candidates: Iterable<string>): string {
  let nearest: { name: string; gap: number } | undefined;
  for (const name of candidates) {
    const gap = gapBetween(wrong, name);
    if (!nearest || gap < nearest.gap) nearest = { name, gap };
  }
  if (!nearest) return '';

  const { name, gap } = nearest;
  const isAlike = gap <= Math.max(wrong.length, name.length) / 2;
  return isAlike ? ` Did you mean "${name}"?` : ` The nearest is "${name}".`;
}

/** Whether one name is the other with a slip of the keyboard. */
export function isNearMiss(name: string, valid: string): boolean {
  return distance(name.slice(0, longestCompared).toLowerCase(), valid.toLowerCase()) <= Math.min(2, valid.length / 4);
}
