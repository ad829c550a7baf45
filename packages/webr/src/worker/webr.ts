// The internals of webR's worker that this package relies on.
import type { EmscriptenFS } from "@tclts/interp/blocking";

/** The address of an R object. */
export type Sexp = number;

interface Message {
  type: string;
  data?: unknown;
}

export interface Channel {
  /** Blocks until the page has input for R. Only the channel over shared memory can. */
  read(): Message;
  /** How the other channel gets it. */
  request?(message: Message, ...rest: unknown[]): Promise<Message>;
  /** Jumps out, as R does, if the user has interrupted. */
  handleEvents(): void;
}

interface Files extends EmscriptenFS {
  readFile(path: string): Uint8Array;
  writeFile(path: string, contents: string | Uint8Array): void;
  mkdirTree(path: string): void;
  unmount(path: string): void;
  analyzePath(path: string): { exists: boolean };
  lookupPath(path: string): { node: { mount: { mountpoint: string } } };
  isDir(mode: number): boolean;
}

/** Emscripten's module. Names with an underscore are R's C interface: functions, or addresses of variables. */
export interface RModule {
  FS: Files;
  HEAPU8: Uint8Array;
  HEAP32: Int32Array;
  HEAPF64: Float64Array;
  webr: {
    channel: Channel;
    setTimeoutWasm(pointer: number, delay: number, ...args: unknown[]): void;
  };
  addFunction(body: (...args: number[]) => unknown, signature: string): number;
  getWasmTableEntry(pointer: number): () => void;
  UTF8ToString(address: number): string;
  allocateUTF8(text: string): number;
  _malloc(size: number): number;
  _free(address: number): void;
  _getenv(name: number): number;
  _setenv(name: number, value: number, overwrite: number): number;
  _unsetenv(name: number): number;
  _environ: number;

  _R_NilValue: number;
  _R_GlobalEnv: number;
  _R_BaseEnv: number;
  _R_NamesSymbol: number;
  _R_ClassSymbol: number;
  _R_PolledEvents: number;
  _R_interrupts_suspended: number;
  _R_wait_usec: number;
  _TYPEOF(x: Sexp): number;
  _LENGTH(x: Sexp): number;
  _INTEGER(x: Sexp): number;
  _REAL(x: Sexp): number;
  _RAW(x: Sexp): number;
  _STRING_ELT(x: Sexp, index: number): Sexp;
  _VECTOR_ELT(x: Sexp, index: number): Sexp;
  _SET_STRING_ELT(x: Sexp, index: number, value: Sexp): void;
  _SET_VECTOR_ELT(x: Sexp, index: number, value: Sexp): void;
  _Rf_allocVector(type: number, length: number): Sexp;
  _Rf_mkCharLenCE(address: number, length: number, encoding: number): Sexp;
  _Rf_translateCharUTF8(x: Sexp): number;
  _Rf_ScalarInteger(value: number): Sexp;
  _Rf_ScalarLogical(value: number): Sexp;
  _Rf_asLogical(x: Sexp): number;
  _Rf_install(name: number): Sexp;
  _Rf_cons(first: Sexp, rest: Sexp): Sexp;
  _Rf_lcons(first: Sexp, rest: Sexp): Sexp;
  _Rf_getAttrib(x: Sexp, name: Sexp): Sexp;
  _Rf_setAttrib(x: Sexp, name: Sexp, value: Sexp): Sexp;
  _Rf_inherits(x: Sexp, name: number): number;
  _Rf_protect(x: Sexp): Sexp;
  _Rf_unprotect(count: number): void;
  _R_PreserveObject(x: Sexp): void;
  _Rf_eval(call: Sexp, environment: Sexp): Sexp;
  _R_ParseEvalString(code: number, environment: Sexp): Sexp;
  _Rf_error(format: number, args: number): never;
  _Rf_onintr(): void;
  _Rprintf(format: number, args: number): void;
  _REprintf(format: number, args: number): void;
  _R_ToplevelExec(body: number, data: number): number;
  _R_MakeExternalPtr(address: number, tag: Sexp, kept: Sexp): Sexp;
  _R_MakeExternalPtrFn(body: number, tag: Sexp, kept: Sexp): Sexp;
  _R_ExternalPtrAddr(x: Sexp): number;
  _R_ExternalPtrTag(x: Sexp): Sexp;
  _R_RegisterCFinalizer(x: Sexp, finalizer: number): void;
  _vmaxget(): number;
  _vmaxset(mark: number): void;
}

export interface WorkerScope {
  Module: RModule;
  RObject: { wrap(x: Sexp): unknown };
}
