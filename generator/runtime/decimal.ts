import { Decimal as Shared } from "decimal.js";

/** decimal.js with 64 digits and no exponent notation, so that sums are exact and JSON holds plain digits. */
export const Decimal: Shared.Constructor = Shared.clone({
  defaults: true,
  precision: 64,
  toExpNeg: -9e15,
  toExpPos: 9e15,
});
export type Decimal = Shared;

/** An amount as `build` takes it. A `number` cannot hold money exactly, and is refused. */
export type AmountInput = Decimal | string;

export const ZERO: Decimal = new Decimal(0);

/** Negation that never gives minus zero. */
export function negated(amount: Decimal): Decimal {
  return amount.isZero() ? amount : amount.neg();
}

/** decimal.js keeps digits in words of seven. */
const WORD = 1e7;

/**
 * The Decimal of `whole` units (below 1e14) and `fraction` ten-millionths. It fills in decimal.js's documented
 * digits, exponent and sign, which is several times faster than having text parsed again.
 */
export function decimalOf(whole: number, fraction: number, negative: boolean): Decimal {
  const amount = new Decimal(0);
  if (whole === 0 && fraction === 0) return amount;
  const parts: { d: number[]; e: number; s: number } = amount;
  const high = Math.floor(whole / WORD) | 0;
  const low = (whole - high * WORD) | 0;
  if (high > 0) {
    parts.d = fraction > 0 ? [high, low, fraction] : low > 0 ? [high, low] : [high];
    parts.e = digitCount(high) + 6;
  } else if (low > 0) {
    parts.d = fraction > 0 ? [low, fraction] : [low];
    parts.e = digitCount(low) - 1;
  } else {
    parts.d = [fraction];
    parts.e = digitCount(fraction) - 8;
  }
  if (negative) parts.s = -1;
  return amount;
}

function digitCount(word: number): number {
  let count = 1;
  for (let bound = 10; word >= bound; bound *= 10) count++;
  return count;
}
