import { types, type ValueType } from "@tclts/interface";

/** An integer is a `number` while that is exact, and a `bigint` beyond. */
export type SqlValue = string | number | bigint | Uint8Array | null;

/** Values by column or parameter name. */
export type SqlRow = Record<string, SqlValue>;

export function narrowInteger(integer: bigint): number | bigint {
  return Number.isSafeInteger(Number(integer)) ? Number(integer) : integer;
}

/**
 * The number that `text` spells, if every database would write that number as the same text;
 * otherwise the text. So `7` and `1.5` become numbers, while `007` and `1.50` stay as they are.
 */
export function numberIfExact(text: string): string | number | bigint {
  if (/^(0|-?[1-9]\d{0,18})$/.test(text)) {
    const integer = BigInt(text);
    return BigInt.asIntN(64, integer) === integer ? narrowInteger(integer) : text;
  }
  // SQLite keeps 15 digits, and uses an exponent below 0.0001.
  const isPlainDecimal = text.length <= 16 && /^-?(0(?!\.0000)|[1-9]\d*)\.\d*[1-9]$/.test(text);
  return isPlainDecimal ? Number(text) : text;
}

// Tcl's numbers are bound as numbers because SQLite holds that 3 is less than the text "2".
const fields = types.dict<SqlValue>({
  toTcl: types.untyped.toTcl,
  fromTcl: (value) => numberIfExact(types.text.fromTcl(value)),
});

/** Tcl has no null, so a null is a key that the dict lacks. */
export const row: ValueType<SqlRow> = {
  toTcl: (values) =>
    fields.toTcl(Object.fromEntries(Object.entries(values).filter(([, value]) => value !== null))),
  fromTcl: fields.fromTcl,
};
