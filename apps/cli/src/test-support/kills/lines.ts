export const linesPerText = 300;

/** How often the line with this number goes round the loop. */
export function lapsOf(number) {
  return 1 + (number % 3);
}
