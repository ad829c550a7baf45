// JavaScript's own versions of these functions are often wrong in the last digit, where C's are
// right: 10 ** -5 is 9.999999999999999e-6. These carry each rounding error along.

/** Products of numbers in this range have a rounding error that a double can hold. */
function isModerate(value: number): boolean {
  return Math.abs(value) > 1e-280 && Math.abs(value) < 1e280;
}

function upperHalf(value: number): number {
  const spread = value * (2 ** 27 + 1);
  return spread - (spread - value);
}

/** What rounding takes from `a * b`, by Dekker's method. */
function productError(a: number, b: number): number {
  const aHigh = upperHalf(a);
  const bHigh = upperHalf(b);
  const aLow = a - aHigh;
  const bLow = b - bHigh;
  return aHigh * bHigh - a * b + aHigh * bLow + aLow * bHigh + aLow * bLow;
}

/** C's `pow`. */
export function floatPower(base: number, exponent: number): number {
  if (exponent === 2) return base * base;
  if (Math.abs(base) === 1 && Math.abs(exponent) === Infinity) return 1;
  const estimate = base ** exponent;
  const count = Math.abs(exponent);
  if (!Number.isInteger(count) || count < 1 || count > 2 ** 20 || !isModerate(estimate))
    return estimate;
  let power = base;
  let error = 0;
  for (let bit = 30 - Math.clz32(count); bit >= 0; bit--) {
    error = productError(power, power) + 2 * power * error;
    power *= power;
    if ((count >> bit) & 1) {
      error = productError(power, base) + error * base;
      power *= base;
    }
  }
  if (exponent > 0) return power + error;
  const inverse = 1 / power;
  return inverse + inverse * (1 - inverse * power - productError(inverse, power) - inverse * error);
}

/** C's `hypot`. */
export function hypotenuse(x: number, y: number): number {
  const long = Math.max(Math.abs(x), Math.abs(y));
  const short = Math.min(Math.abs(x), Math.abs(y));
  if (!isModerate(long * long)) return Math.hypot(x, y);
  const root = Math.sqrt(long * long + short * short);
  const errors = productError(long, long) + productError(short, short) - productError(root, root);
  return root + (long * long - root * root + short * short + errors) / (2 * root);
}
