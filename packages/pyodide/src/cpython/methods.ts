// JavaScript functions as methods of a Python class, which Python takes for ones written in C.
import { TclError } from "@tclts/core";
import { ForeignException } from "@tclts/interp/blocking";
import { checked, cString, type PyObject, Raised } from "./api.ts";
import type { Values } from "./values.ts";

/** Gets a C array of arguments, and gives a new reference. */
export type Method = (self: PyObject, args: number, count: number) => PyObject;

const METH_FASTCALL = 0x80;

export class Methods {
  /** How many methods are running. Python cannot be suspended across one. */
  depth = 0;
  private readonly released: PyObject[] = [];

  constructor(private readonly values: Values) {}

  define(name: string, method: Method): void {
    const { api, known } = this.values;
    const guarded: Method = (self, args, count) => this.run(method, self, args, count);
    const fields = [cString(api, name), api.addFunction(guarded, "iiii"), METH_FASTCALL, 0];
    const definition = api._malloc(4 * fields.length);
    api.HEAP32.set(fields, definition >>> 2);
    const descriptor = checked(api, api._PyDescr_NewMethod(known.Natives, definition));
    api._PyObject_SetAttr(known.Natives, this.values.text(name), descriptor);
  }

  /**
   * Defines a method for the usual case of one that is written in Python, under `_name`. That is
   * called if this one gives nothing.
   */
  defineShortcut(
    name: string,
    method: (...call: Parameters<Method>) => PyObject | undefined,
  ): void {
    const { api } = this.values;
    const attribute = this.values.text(`_${name}`);
    const inFull: Method = (self, args, count) => {
      const bound = checked(api, api._PyObject_GetAttr(self, attribute));
      try {
        return checked(api, api._PyObject_Vectorcall(bound, args, count, 0));
      } finally {
        this.release(bound);
      }
    };
    this.define(
      name,
      (self, args, count) => method(self, args, count) ?? inFull(self, args, count),
    );
  }

  /** Drops a reference when a method next ends. A finalizer may call Tcl, which must be ready for it. */
  release(object: PyObject): void {
    this.released.push(object);
  }

  /** Nothing may be thrown from here: that would be the end of Pyodide. */
  private run(method: Method, self: PyObject, args: number, count: number): PyObject {
    const { api } = this.values;
    let result = 0;
    let exception = 0;
    this.depth++;
    try {
      result = method(self, args, count);
    } catch (thrown) {
      exception = this.exceptionFor(thrown);
    }
    while (this.released.length > 0) api._Py_DecRef(this.released.pop() as PyObject);
    this.depth--;
    if (exception !== 0) api._PyErr_SetRaisedException(exception);
    return result;
  }

  private exceptionFor(thrown: unknown): PyObject {
    const { known } = this.values;
    const cause = thrown instanceof ForeignException ? thrown.cause : thrown;
    if (cause instanceof Raised) return cause.exception;
    try {
      if (cause instanceof TclError) return this.values.apply(known.TclError, cause.message);
      const type = cause instanceof RangeError ? known.RecursionError : known.SystemError;
      return this.values.apply(type, String(cause));
    } catch (failure) {
      return failure instanceof Raised ? failure.exception : 0;
    }
  }
}
