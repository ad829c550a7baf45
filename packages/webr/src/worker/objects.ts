// R's `tclObj`: a pointer that stands for a Tcl value until R collects it.
import {
  asBytes,
  asDouble,
  asList,
  asString,
  double,
  TclBytes,
  TclError,
  TclList,
  toInteger,
  toNumeric,
  type Value,
} from "@tclts/core";
import { NA_INTEGER, type RHeap, Type } from "./r-heap.ts";
import type { Sexp } from "./webr.ts";

/** How Tcl prints R's missing double. */
const NA_DOUBLE = "NaN(7a2)";

function fromDouble(value: number | null): Value {
  if (value === null) return NA_DOUBLE;
  return (value | 0) === value ? value | 0 : double(value);
}

/** As Tcl reads a C `int`, which takes unsigned ones too. */
function toInt(element: Value): number {
  const value = toInteger(element);
  return typeof value === "number" && Math.abs(value) < 2 ** 32 ? value | 0 : NA_INTEGER;
}

function toDouble(element: Value): number | null {
  const numeric = toNumeric(element);
  return numeric === undefined || Number.isNaN(numeric) ? null : asDouble(numeric);
}

function elementsOf(value: Value): readonly Value[] | undefined {
  try {
    return asList(value);
  } catch (error) {
    if (error instanceof TclError) return undefined;
    throw error;
  }
}

export class TclObjects {
  /** By the address in each pointer. None has 0, which is what a restored pointer holds. */
  private readonly values: (Value | undefined)[] = [undefined];
  private readonly vacant: number[] = [];
  private readonly className: Sexp;
  private readonly tag: Sexp;
  private readonly finalizer: number;

  constructor(private readonly r: RHeap) {
    this.className = r.newStrings(["tclObj"]);
    r.c._R_PreserveObject(this.className);
    this.tag = r.symbol("tclObj");
    this.finalizer = r.c.addFunction((pointer) => {
      const id = r.c._R_ExternalPtrAddr(pointer);
      this.values[id] = undefined;
      this.vacant.push(id);
    }, "vi");
  }

  wrap(value: Value): Sexp {
    const { r } = this;
    const id = this.vacant.pop() ?? this.values.length;
    this.values[id] = value;
    return r.keeping(r.c._R_MakeExternalPtr(id, this.tag, r.nil), (pointer) => {
      r.c._R_RegisterCFinalizer(pointer, this.finalizer);
      r.c._Rf_setAttrib(pointer, r.variable(r.c._R_ClassSymbol), this.className);
      return pointer;
    });
  }

  isObject(x: Sexp): boolean {
    const { c } = this.r;
    return c._TYPEOF(x) === Type.pointer && c._R_ExternalPtrTag(x) === this.tag;
  }

  unwrap(x: Sexp): Value {
    if (!this.isObject(x)) throw new Error("invalid argument");
    const value = this.values[this.r.c._R_ExternalPtrAddr(x)];
    if (value === undefined)
      throw new Error("invalid tclObj -- perhaps saved from another session?");
    return value;
  }

  /** A vector as a list, or with `drop` a single element as itself. Nothing if Tcl has no such kind. */
  convert(x: Sexp, drop: boolean): Value | undefined {
    const { r } = this;
    const listOf = (items: Value[]): Value =>
      drop && items.length === 1 ? items[0] : new TclList(items);
    switch (r.c._TYPEOF(x)) {
      case Type.character:
        return listOf(r.strings(x));
      case Type.logical:
      case Type.integer:
        return listOf([...r.integers(x)]);
      case Type.double:
        return listOf(r.doubles(x).map(fromDouble));
      case Type.raw:
        return new TclBytes(r.bytes(x).slice());
      default:
        return this.isObject(x) ? this.unwrap(x) : undefined;
    }
  }

  asCharacter(x: Sexp): Sexp {
    const value = this.unwrap(x);
    return this.r.newStrings((elementsOf(value) ?? [value]).map(asString));
  }

  asInteger(x: Sexp): Sexp {
    const elements = elementsOf(this.unwrap(x));
    return elements ? this.r.newIntegers(elements.map(toInt)) : this.r.nil;
  }

  asDouble(x: Sexp): Sexp {
    const elements = elementsOf(this.unwrap(x));
    return elements ? this.r.newDoubles(elements.map(toDouble)) : this.r.nil;
  }

  asRaw(x: Sexp): Sexp {
    return this.r.newBytes(asBytes(this.unwrap(x)));
  }
}
