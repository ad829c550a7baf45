// From R's arguments to the words of a command.
import { quoteElement, type Value } from "@tclts/core";
import type { TclObjects } from "./objects.ts";
import { type RHeap, Type } from "./r-heap.ts";
import type { Sexp } from "./webr.ts";

export class Words {
  constructor(
    private readonly r: RHeap,
    private readonly objects: TclObjects,
    private readonly namespace: Sexp,
  ) {}

  /** The value of each element of an R list, with `undefined` for NULL. */
  values(args: Sexp): (Value | undefined)[] {
    const { r, objects } = this;
    const values: (Value | undefined)[] = [];
    /** The latest window, which keeps the callbacks that follow it alive. */
    let owner = r.nil;
    for (let index = 0, length = r.c._LENGTH(args); index < length; index++) {
      const x = r.c._VECTOR_ELT(args, index);
      let value = objects.convert(x, true);
      if (value === undefined && x !== r.nil) {
        value = this.pathOf(x);
        if (value !== undefined) owner = x;
        else value = this.askR(args, index, owner);
      }
      values.push(value);
    }
    return values;
  }

  /** Each name comes before its value, as an option. */
  command(args: Sexp): Value[] {
    const names = this.r.names(args);
    const words: Value[] = [];
    this.values(args).forEach((value, index) => {
      if (names[index]) words.push(`-${names[index]}`);
      if (value !== undefined) words.push(value);
    });
    return words;
  }

  private pathOf(x: Sexp): Value | undefined {
    const { r } = this;
    if (r.c._TYPEOF(x) !== Type.list || !r.inherits(x, "tkwin")) return undefined;
    const index = r.names(x).indexOf("ID");
    const [path] = index < 0 ? [] : r.strings(r.c._VECTOR_ELT(x, index));
    return path === undefined ? undefined : quoteElement(path);
  }

  /** Variables, callbacks and errors are left to R. The list is passed whole, since an element may be code. */
  private askR(args: Sexp, index: number, owner: Sexp): Value {
    const { r } = this;
    const parts = [() => args, () => r.c._Rf_ScalarInteger(index + 1), () => owner];
    const call = r.newCall(r.symbol("special_word"), parts, (make) => make());
    return r.keeping(r.evaluate(call, this.namespace), (word) => r.stringAt(word, 0));
  }
}
