// For runtimes, such as R's or Python's, that call Tcl and expect it to return only when it is done.
export { type BlockingCalls, type BlockingHooks, blockingCalls } from "./calls.ts";
export { type EmscriptenFS, emscriptenFiles } from "./emscripten-files.ts";
export { ForeignException } from "./foreign-exception.ts";
