// CPython's C API, as Pyodide's Emscripten module exports it. A call through Pyodide's own foreign
// function interface costs several times what a whole native call to Tcl does.

/** The address of a Python object, or 0 after an error. */
export type PyObject = number;

export interface CApi {
  /** These views are replaced when the memory grows. */
  HEAPU8: Uint8Array;
  HEAPU16: Uint16Array;
  HEAP32: Int32Array;
  addFunction(run: (...args: number[]) => number, signature: string): number;
  _malloc(size: number): number;
  _free(address: number): void;
  _Py_IncRef(object: PyObject): void;
  _Py_DecRef(object: PyObject): void;
  _PyBytes_AsString(bytes: PyObject): number;
  _PyBytes_FromStringAndSize(address: number, size: number): PyObject;
  _PyBytes_Size(bytes: PyObject): number;
  _PyDescr_NewMethod(type: PyObject, definition: number): PyObject;
  _PyErr_CheckSignals(): number;
  _PyErr_Clear(): void;
  _PyErr_GetRaisedException(): PyObject;
  _PyErr_SetRaisedException(exception: PyObject): void;
  _PyFloat_AsDouble(float: PyObject): number;
  _PyFloat_FromDouble(value: number): PyObject;
  _PyList_AsTuple(list: PyObject): PyObject;
  _PyList_GetItem(list: PyObject, index: number): PyObject;
  _PyList_Size(list: PyObject): number;
  _PyLong_AsLongAndOverflow(integer: PyObject, overflow: number): number;
  _PyLong_FromDouble(value: number): PyObject;
  _PyLong_FromLong(value: number): PyObject;
  _PyLong_FromUnicodeObject(text: PyObject, base: number): PyObject;
  _PyNumber_ToBase(integer: PyObject, base: number): PyObject;
  _PyObject_CallOneArg(callable: PyObject, argument: PyObject): PyObject;
  _PyObject_GetAttr(object: PyObject, name: PyObject): PyObject;
  _PyObject_SetAttr(object: PyObject, name: PyObject, value: PyObject): number;
  _PyObject_Str(object: PyObject): PyObject;
  _PyObject_Vectorcall(callable: PyObject, args: number, count: number, names: 0): PyObject;
  _PyTuple_GetItem(tuple: PyObject, index: number): PyObject;
  _PyTuple_New(size: number): PyObject;
  _PyTuple_SetItem(tuple: PyObject, index: number, item: PyObject): number;
  _PyTuple_Size(tuple: PyObject): number;
  _PyType_GetFlags(type: PyObject): number;
  _PyType_IsSubtype(type: PyObject, base: PyObject): number;
  _PyUnicode_AsUTF8AndSize(text: PyObject, size: number): number;
  _PyUnicode_DecodeUTF16(address: number, size: number, errors: number, order: number): PyObject;
  _PyUnicode_FromStringAndSize(address: number, size: number): PyObject;
}

/** A Python exception on its way through JavaScript. It owns a reference. */
export class Raised {
  constructor(readonly exception: PyObject) {}
}

/** @throws TypeError if this is not a Pyodide that exports the API. */
export function cApiOf(pyodide: unknown): CApi {
  const { _module: api, version } = Object(pyodide) as { _module?: CApi; version?: string };
  if (typeof version !== "string") throw new TypeError("expected what loadPyodide resolves to");
  if (api?.addFunction && api.HEAPU16 && "_PyErr_GetRaisedException" in api) return api;
  throw new TypeError(`Pyodide ${version} is not supported: use version 314`);
}

/** Passes an object on, or throws the exception that came instead. */
export function checked(api: CApi, object: PyObject): PyObject {
  if (object === 0) throw new Raised(api._PyErr_GetRaisedException());
  return object;
}

/** Runs Python's signal handlers, and throws what they raise. */
export function checkSignals(api: CApi): void {
  if (api._PyErr_CheckSignals() !== 0) throw new Raised(api._PyErr_GetRaisedException());
}

/** Copies ASCII text to C, for good. */
export function cString(api: CApi, text: string): number {
  const address = api._malloc(text.length + 1) >>> 0;
  api.HEAPU8.set(new TextEncoder().encode(`${text}\0`), address);
  return address;
}
