const amount = /\d(?:.*\d)?/;

/**
 * `sample` is how the connection writes the amount 1. It gives the locale's decimal places and the look of a positive
 * amount. The locale is left as it is, because it decides what a stored amount is worth.
 */
export function moneyFormat(sample: string): { scale: number; decode(text: string): string } {
  const scale = sample.replace(/\D/g, '').length - 1;
  const positive = sample.replace(amount, '');

  return {
    scale,
    decode(text) {
      const sign = text.replace(amount, '') === positive ? '' : '-';
      const digits = text.replace(/\D/g, '');
      return scale === 0 ? sign + digits : `${sign}${digits.slice(0, -scale)}.${digits.slice(-scale)}`;
    },
  };
}
