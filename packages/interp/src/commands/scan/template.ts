import { budget, TextCache } from "@tclts/core/internal";
import { type CharSet, complement, union } from "../../regex/char-set.ts";
import { formatError, mixedSpecifiers, positionOutOfRange } from "../format/specifiers.ts";

const MAX_POSITION = 2 ** 24;

export interface Conversion {
  /** The literal text and white space that come first. */
  readonly before: string;
  /** The conversion character; empty for the text that ends the format. */
  readonly type: string;
  /** Where the value goes among the results, or -1 if it is discarded. */
  readonly slot: number;
  readonly width: number;
  readonly isUnlimited: boolean;
  readonly set: CharSet | undefined;
}

export interface ScanTemplate {
  readonly conversions: readonly Conversion[];
  readonly slotCount: number;
  readonly variableCount: number;
}

const CONVERSION = /%(?:%|(?:(\*)|(\d+)\$)?(\d*)(ll|[lLh]?)(?:\[(\^?)(.[^\]]*)?(\]?)|(.?)))/gs;
const templates = new TextCache<ScanTemplate>(1, 4096);

function parseSet(members: string): CharSet {
  const ranges: CharSet[] = [];
  let from = members.charCodeAt(0);
  for (let index = 0; index < members.length; index++) {
    const code = members.charCodeAt(index);
    if (members[index] === "-" && index > 0 && index + 1 < members.length) {
      const to = members.charCodeAt(++index);
      ranges.push([Math.min(from, to), Math.max(from, to) + 1]);
    } else {
      // A second dash, as in `a-c-e`, reuses the start of the range before it.
      if (members[index + 1] === "-") from = code;
      ranges.push([code, code + 1]);
    }
  }
  return union(ranges);
}

function checkConversion(type: string, width: string, size: string): void {
  if (type === "" || !"cns[diouxXbeEfgG".includes(type)) {
    throw formatError(`bad scan conversion character "${type || "\0"}"`, "BADTYPE");
  }
  if (type === "c" && width) {
    throw formatError("field width may not be specified in %c conversion", "BADWIDTH");
  }
  if (/l/i.test(size) && "cns[".includes(type)) {
    const message = `field size modifier may not be specified in %${type} conversion`;
    throw formatError(message, "BADSIZE");
  }
  if (type === "u" && size === "ll") {
    throw formatError("unsigned bignum scans are invalid", "BADUNSIGNED");
  }
}

function parse(format: string, variableCount: number): ScanTemplate {
  const conversions: Conversion[] = [];
  const uses = new Map<number, number>();
  let isPositional: boolean | undefined;
  let slotCount = variableCount;
  let before = "";
  let end = 0;
  for (const match of format.matchAll(CONVERSION)) {
    const [whole, star, position, width, size, caret, members, closer, type = "["] = match;
    budget.spend(2);
    before += format.slice(end, match.index);
    end = match.index + whole.length;
    if (whole === "%%") {
      before += "%";
      continue;
    }
    let slot = -1;
    if (!star) {
      isPositional ??= !!position;
      if (isPositional !== !!position) throw mixedSpecifiers();
      slot = position ? Number(position) - 1 : uses.size;
      if (slot < 0 || slot >= (variableCount || MAX_POSITION)) {
        if (position) throw positionOutOfRange();
        const message = "different numbers of variable names and field specifiers";
        throw formatError(message, "FIELDVARMISMATCH");
      }
      uses.set(slot, (uses.get(slot) ?? 0) + 1);
      slotCount = Math.max(slotCount, slot + 1);
    }
    checkConversion(type, width, size);
    if (closer === "") throw formatError("unmatched [ in format string", "BRACKET");
    const set = closer ? parseSet(members) : undefined;
    conversions.push({
      before,
      type,
      slot,
      width: Number(width),
      isUnlimited: size === "ll",
      set: set && caret ? complement(set) : set,
    });
    before = "";
  }
  before += format.slice(end);
  conversions.push({ before, type: "", slot: -1, width: 0, isUnlimited: false, set: undefined });
  for (let slot = 0; slot < slotCount; slot++) {
    const count = uses.get(slot) ?? 0;
    if (count > 1) {
      const message = 'variable is assigned by multiple "%n$" conversion specifiers';
      throw formatError(message, "POLYASSIGNED");
    }
    if (count === 0 && variableCount > 0) {
      throw formatError("variable is not assigned by any conversion specifiers", "UNASSIGNED");
    }
  }
  return { conversions, slotCount, variableCount };
}

/** Parses the format string of `scan` and checks it against the number of variables given. */
export function scanTemplate(format: string, variableCount: number): ScanTemplate {
  const known = templates.get(format);
  if (known?.variableCount === variableCount) return known;
  return templates.set(format, parse(format, variableCount));
}
