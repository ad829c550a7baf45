/** No double has more decimals than this, so any further ones are zeros. */
const MAX_DECIMALS = 1100;
/** The most digits that JavaScript's own conversions give. */
const NATIVE_DIGITS = 100;

/** JavaScript rounds a value halfway between two results up, and C to the even one. */
function isTie(value: number, decimals: number): boolean {
  return (value * 2 ** (decimals + 1)) % 2 === 1;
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
  if (value < 1e21 && decimals <= NATIVE_DIGITS && !isTie(value, decimals)) {
    return value.toFixed(decimals);
  }
  return withPoint(exactDigits(value, decimals), decimals);
}

function scientific(value: number, decimals: number): [mantissa: string, exponent: number] {
  const [mantissa, power] = value.toExponential(Math.min(decimals, NATIVE_DIGITS)).split("e");
  const exponent = Number(power);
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
