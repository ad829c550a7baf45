import type { LibraryScript } from "../../host/host.ts";
import { buildSettings } from "./build-settings.ts";
import { commandIndex } from "./command-index.ts";
import { findLibrary } from "./find-library.ts";
import { history } from "./history.ts";
import { packageIndex } from "./package-index.ts";
import { safeBase } from "./safe-base.ts";
import { tcltest } from "./tcltest/index.ts";

/** The parts of Tcl's library that serve work on real files, which a page need not download. */
export const library: readonly LibraryScript[] = [
  buildSettings,
  commandIndex,
  findLibrary,
  history,
  packageIndex,
  safeBase,
  tcltest,
];
