import { distance } from 'fastest-levenshtein';

const longestCompared = 200;

function nearest(wrong: string, candidates: Iterable<string>): string | undefined {
  const wanted = wrong.slice(0, longestCompared).toLowerCase();
  let best: string | undefined;
  let bestScore = Number.POSITIVE_INFINITY;

  for (const candidate of candidates) {
    const name = candidate.toLowerCase();
    const isPart = name.includes(wanted) || wanted.includes(name);
    // A name cut short is a closer miss than its edit distance says.
    const score = distance(wanted, name) / (isPart ? 4 : 1);
    if (score < bestScore) {
      best = candidate;
      bestScore = score;
    }
  }
  return best;
}

/** A sentence, with a leading space, that names the nearest valid name. Empty when there are none. */
export function didYouMean(wrong: string, candidates: Iterable<string>): string {
  const name = nearest(wrong, candidates);
  return name === undefined ? '' : ` Did you mean "${name}"?`;
}

/** Whether one name is the other with a slip of the keyboard. */
export function isNearMiss(name: string, valid: string): boolean {
  return distance(name.slice(0, longestCompared).toLowerCase(), valid.toLowerCase()) <= Math.min(2, valid.length / 4);
}
