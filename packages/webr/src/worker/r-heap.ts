import type { RModule, Sexp } from "./webr.ts";

/** R's numbers for the types of objects. */
export const Type = {
  null: 0,
  logical: 10,
  integer: 13,
  double: 14,
  character: 16,
  list: 19,
  pointer: 22,
  raw: 24,
} as const;

export const NA_INTEGER = -(2 ** 31);
/** R's missing double is a NaN with this number in its low half. */
const NA_PAYLOAD = 1954;
const UTF8 = 1;

/** Reads and makes R objects. Whatever makes one may collect any other that is not protected. */
export class RHeap {
  readonly nil: Sexp;
  readonly global: Sexp;
  private readonly constants = new Map<string, number>();
  private readonly encoder = new TextEncoder();
  private readonly formatArguments: number;

  constructor(readonly c: RModule) {
    this.nil = this.variable(c._R_NilValue);
    this.global = this.variable(c._R_GlobalEnv);
    this.formatArguments = c._malloc(4);
  }

  /** The contents of one of C's variables. */
  variable(address: number): number {
    return this.c.HEAP32[address >>> 2];
  }

  setVariable(address: number, value: number): void {
    this.c.HEAP32[address >>> 2] = value;
  }

  /** A C string that is never freed. */
  constant(text: string): number {
    if (!this.constants.has(text)) this.constants.set(text, this.c.allocateUTF8(text));
    return this.constants.get(text) as number;
  }

  withCString<Result>(text: string, use: (address: number, length: number) => Result): Result {
    const { c } = this;
    const size = 3 * text.length + 1;
    const address = c._malloc(size) >>> 0;
    if (address === 0) throw new Error("cannot allocate memory for a Tcl string");
    try {
      const { written } = this.encoder.encodeInto(text, c.HEAPU8.subarray(address, address + size));
      c.HEAPU8[address + written] = 0;
      return use(address, written);
    } finally {
      c._free(address);
    }
  }

  symbol(name: string): Sexp {
    return this.c._Rf_install(this.constant(name));
  }

  inherits(x: Sexp, name: string): boolean {
    return this.c._Rf_inherits(x, this.constant(name)) !== 0;
  }

  /** Runs `work` with `x` protected. If it jumps out, R itself lifts the protection. */
  keeping<Result>(x: Sexp, work: (x: Sexp) => Result): Result {
    const result = work(this.c._Rf_protect(x));
    this.c._Rf_unprotect(1);
    return result;
  }

  stringAt(x: Sexp, index: number): string {
    const { c } = this;
    const mark = c._vmaxget();
    const text = c.UTF8ToString(c._Rf_translateCharUTF8(c._STRING_ELT(x, index)));
    c._vmaxset(mark);
    return text;
  }

  strings(x: Sexp): string[] {
    const texts: string[] = [];
    if (this.c._TYPEOF(x) !== Type.character) return texts;
    for (let index = 0, length = this.c._LENGTH(x); index < length; index++)
      texts.push(this.stringAt(x, index));
    return texts;
  }

  names(x: Sexp): string[] {
    return this.strings(this.c._Rf_getAttrib(x, this.variable(this.c._R_NamesSymbol)));
  }

  /** The views that these give last only until R next allocates. */
  integers(x: Sexp): Int32Array {
    const start = this.c._INTEGER(x) >>> 2;
    return this.c.HEAP32.subarray(start, start + this.c._LENGTH(x));
  }

  bytes(x: Sexp): Uint8Array {
    const start = this.c._RAW(x) >>> 0;
    return this.c.HEAPU8.subarray(start, start + this.c._LENGTH(x));
  }

  /** With `null` for NA. */
  doubles(x: Sexp): (number | null)[] {
    const start = this.c._REAL(x) >>> 3;
    const { HEAPF64, HEAP32 } = this.c;
    const values: (number | null)[] = [];
    for (let at = start, end = start + this.c._LENGTH(x); at < end; at++)
      values.push(Number.isNaN(HEAPF64[at]) && HEAP32[2 * at] === NA_PAYLOAD ? null : HEAPF64[at]);
    return values;
  }

  /** Each string ends at its first NUL, which R's cannot hold. */
  newStrings(texts: readonly string[]): Sexp {
    const { c } = this;
    return this.keeping(c._Rf_allocVector(Type.character, texts.length), (x) => {
      texts.forEach((text, index) => {
        const end = text.indexOf("\0");
        const string = this.withCString(end < 0 ? text : text.slice(0, end), (address, length) =>
          c._Rf_mkCharLenCE(address, length, UTF8),
        );
        c._SET_STRING_ELT(x, index, string);
      });
      return x;
    });
  }

  newIntegers(values: readonly number[]): Sexp {
    const x = this.c._Rf_allocVector(Type.integer, values.length);
    this.integers(x).set(values);
    return x;
  }

  newDoubles(values: readonly (number | null)[]): Sexp {
    const x = this.c._Rf_allocVector(Type.double, values.length);
    const start = this.c._REAL(x) >>> 3;
    const { HEAPF64, HEAP32 } = this.c;
    values.forEach((value, index) => {
      if (value !== null) HEAPF64[start + index] = value;
      else HEAP32.set([NA_PAYLOAD, 0x7ff00000], 2 * (start + index));
    });
    return x;
  }

  newBytes(bytes: Uint8Array): Sexp {
    const x = this.c._Rf_allocVector(Type.raw, bytes.length);
    this.bytes(x).set(bytes);
    return x;
  }

  newList<Item>(
    items: readonly Item[],
    make: (item: Item) => Sexp,
    names: readonly string[],
  ): Sexp {
    const { c } = this;
    return this.keeping(c._Rf_allocVector(Type.list, items.length), (list) => {
      for (const [index, item] of items.entries()) c._SET_VECTOR_ELT(list, index, make(item));
      if (names.length > 0)
        c._Rf_setAttrib(list, this.variable(c._R_NamesSymbol), this.newStrings(names));
      return list;
    });
  }

  /** A call, whose arguments are made one by one so that the others are safe meanwhile. */
  newCall<Item>(callee: Sexp, items: readonly Item[], make: (item: Item) => Sexp): Sexp {
    const { c } = this;
    let args = this.nil;
    for (let index = items.length; index-- > 0; )
      args = this.keeping(args, (rest) => c._Rf_cons(make(items[index]), rest));
    return c._Rf_lcons(callee, args);
  }

  evaluate(call: Sexp, environment: Sexp): Sexp {
    return this.keeping(call, () => this.c._Rf_eval(call, environment));
  }

  /** Evaluates one expression. */
  run(code: string): Sexp {
    const base = this.variable(this.c._R_BaseEnv);
    return this.withCString(code, (address) => this.c._R_ParseEvalString(address, base));
  }

  /** Passes text to one of R's functions that take a format. */
  print(printer: "_Rprintf" | "_REprintf" | "_Rf_error", text: string): void {
    this.withCString(text, (address) => {
      this.setVariable(this.formatArguments, address);
      this.c[printer](this.constant("%s"), this.formatArguments);
    });
  }
}
