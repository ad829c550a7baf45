import {
  asDouble,
  asString,
  double,
  integer,
  TclError,
  toInteger,
  toNumeric,
  type Value,
} from "@tclts/core";
import type { Field } from "./fields.ts";

const MAX_FLOAT = 3.4028234663852886e38;
const NAN_PAYLOAD_BITS = 51;

/** Holds one number, big-endian, on its way to or from a byte string. */
const scratch = /* @__PURE__ */ new DataView(/* @__PURE__ */ new ArrayBuffer(8));

/** JavaScript cannot be trusted with a NaN's sign and payload, so they travel as text. */
function stageNaN(text: string, size: number): void {
  const payload = BigInt(`0x0${/\((.*)\)/s.exec(text)?.[1].replaceAll(" ", "") ?? ""}`);
  const sign = text.includes("-") ? 0x80 : 0;
  if (size === 8)
    scratch.setBigUint64(0, (0x7ff8n << 48n) | BigInt.asUintN(NAN_PAYLOAD_BITS, payload));
  else scratch.setUint32(0, 0x7fc00000 | (Number(payload >> 29n) & 0x3fffff));
  scratch.setUint8(0, 0x7f | sign);
}

function stagedNaN(size: number): string {
  const payload =
    size === 8
      ? BigInt.asUintN(NAN_PAYLOAD_BITS, scratch.getBigUint64(0))
      : (scratch.getUint32(0) & 0x3fffff) * 2 ** 29;
  return `${scratch.getInt8(0) < 0 ? "-" : ""}NaN${payload ? `(${payload.toString(16)})` : ""}`;
}

/** Puts `value` in the scratch space and returns the offset of its first byte. */
function stage({ size, isFloat }: Field, value: Value): number {
  if (isFloat) {
    if (Number.isNaN(toNumeric(value))) stageNaN(asString(value), size);
    else if (size === 8) scratch.setFloat64(0, asDouble(value));
    else scratch.setFloat32(0, Math.max(-MAX_FLOAT, Math.min(asDouble(value), MAX_FLOAT)));
    return 0;
  }
  const number = toInteger(value);
  if (typeof number === "number") {
    scratch.setInt32(0, Math.floor(number / 2 ** 32));
    scratch.setInt32(4, number);
  } else if (number === undefined) {
    throw new TclError(`expected integer but got "${asString(value)}"`, "TCL VALUE NUMBER");
  } else if ((number < 0 ? -number : number) >> 64n) {
    const message = "integer value too large to represent";
    throw new TclError(message, `ARITH IOVERFLOW {${message}}`);
  } else scratch.setBigInt64(0, number);
  return 8 - size;
}

export function writeNumber(field: Field, value: Value, bytes: Uint8Array, at: number): void {
  const { size, isBigEndian } = field;
  const offset = stage(field, value);
  for (let index = 0; index < size; index++) {
    bytes[at + (isBigEndian ? index : size - 1 - index)] = scratch.getUint8(offset + index);
  }
}

export function readNumber(field: Field, bytes: Uint8Array | string, at: number): Value {
  const { size, isBigEndian, isUnsigned } = field;
  for (let index = 0; index < size; index++) {
    const from = at + (isBigEndian ? index : size - 1 - index);
    scratch.setUint8(index, typeof bytes === "string" ? bytes.charCodeAt(from) : bytes[from]);
  }
  if (field.isFloat) {
    const value = size === 8 ? scratch.getFloat64(0) : scratch.getFloat32(0);
    return Number.isNaN(value) ? stagedNaN(size) : double(value);
  }
  if (size === 8) return integer(isUnsigned ? scratch.getBigUint64(0) : scratch.getBigInt64(0));
  const unused = 32 - 8 * size;
  return isUnsigned ? scratch.getInt32(0) >>> unused : scratch.getInt32(0) >> unused;
}
