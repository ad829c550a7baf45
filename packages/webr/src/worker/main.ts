// The script that runs in webR's worker.
import { ENTRY_KEY, type Settings, type WorkerEntry } from "../link/messages.ts";
import { AT_INSTALLATION, PACKAGE_CODE } from "../r/package.ts";
import { replacePackageCode } from "./package-folder.ts";
import { RHeap } from "./r-heap.ts";
import { startRoutines } from "./routines.ts";
import type { Sexp, WorkerScope } from "./webr.ts";

const { Module, RObject } = globalThis as unknown as WorkerScope;
const r = new RHeap(Module);
let settings: Settings;
let routines: Sexp | undefined;

const entry: WorkerEntry = {
  install(given) {
    settings = given;
    replacePackageCode(Module.FS, PACKAGE_CODE);
    r.run(AT_INSTALLATION);
  },
  routines() {
    // The package may be unloaded and loaded again, and Tcl then stays as it is.
    routines ??= startRoutines(r, settings, r.run('asNamespace("tcltk")'));
    return RObject.wrap(routines);
  },
};

Reflect.set(globalThis, Symbol.for(ENTRY_KEY), entry);
