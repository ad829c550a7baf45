/** No double has more decimals than this, so any further ones are zeros. */
const MAX_DECIMALS = 1100;
/** The most digits that JavaScript's own conversions give. */
const NATIVE_DIGITS = 100;
const POWERS_OF_TEN = [1, 10, 100, 1e3, 1e4, 1e5, 1e6, 1e7, 1e8, 1e9, Number.NaN];

/** JavaScript rounds a value halfway between two results up, and C to the even one. */
function isTie(value: number, decimals: number): boolean {
  const halves = value * 2 ** (decimals + 1);
  return Number.isInteger(halves) && halves % 2 === 1;
}

/** The digits of `value` times 10 to the `decimals`, rounded half to even. */
function exactDigits(value: number, decimals: number): string {
  const kept = Math.min(decimals, MAX_DECIMALS);
  let whole = value;
  let divisor = 1n;
  for (; !Number.isInteger(whole); whole *= 2) divisor *= 2n;
  const scale = 10n ** BigInt(Math.abs(kept));
  const dividend = kept < 0 ? BigInt(whole) : BigInt(whole) * scale;
  if (kept < 0) divisor *= scale;
  const quotient = dividend / divisor;
  const roundsUp = (dividend % divisor) * 2n + (quotient & 1n) > divisor;
  return (roundsUp ? quotient + 1n : quotient) + "0".repeat(decimals - kept);
}

function withPoint(digits: string, decimals: number): string {
  const padded = digits.padStart(decimals + 1, "0");
  return decimals > 0 ? `${padded.slice(0, -decimals)}.${padded.slice(-decimals)}` : padded;
}

function fixed(value: number, decimals: number): string {
  const scaled = value * POWERS_OF_TEN[Math.min(decimals, POWERS_OF_TEN.length - 1)];
  const rounded = Math.round(scaled);
  // The product is off by less than 0.001, which matters only close to a half.
  if (scaled < 1e12 && Math.abs(scaled - rounded) < 0.499) return withPoint(`${rounded}`, decimals);
  if (value < 1e21 && decimals <= NATIVE_DIGITS && !isTie(value, decimals)) {
    return value.toFixed(decimals);
  }
  return withPoint(exactDigits(value, decimals), decimals);
}

function scientific(value: number, decimals: number): [mantissa: string, exponent: number] {
  const text = value.toExponential(Math.min(decimals, NATIVE_DIGITS));
  const mantissa = text.slice(0, text.indexOf("e"));
  const exponent = Number(text.slice(mantissa.length + 1));
  if (decimals <= NATIVE_DIGITS && !isTie(value, decimals - exponent)) return [mantissa, exponent];
  return [withPoint(exactDigits(value, decimals - exponent), decimals), exponent];
}

/** A finite value that is not negative, as C's `%f`, `%e` or `%g` writes it. */
export function floatText(value: number, style: string, precision: number, alternate: boolean) {
  let mantissa: string;
  let suffix = "";
  if (style === "f") mantissa = fixed(value, precision);
  else {
    const decimals = style === "g" ? Math.max(precision - 1, 0) : precision;
    const [digits, exponent] = scientific(value, decimals);
    if (style === "g" && exponent >= -4 && exponent <= decimals) {
      mantissa = fixed(value, decimals - exponent);
    } else {
      mantissa = digits;
      suffix = `e${exponent < 0 ? "-" : "+"}${String(Math.abs(exponent)).padStart(2, "0")}`;
    }
  }
  if (alternate && !mantissa.includes(".")) mantissa += ".";
  else if (style === "g" && !alternate && mantissa.includes(".")) {
    let end = mantissa.length;
    while (mantissa[end - 1] === "0") end--;
    mantissa = mantissa.slice(0, mantissa[end - 1] === "." ? end - 1 : end);
  }
  return mantissa + suffix;
}
