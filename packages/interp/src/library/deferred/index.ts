import type { LibraryScript } from "../../host/host.ts";
import { buildSettings } from "./build-settings.ts";
import { commandIndex } from "./command-index.ts";
import { findLibrary } from "./find-library.ts";
import { opt } from "./opt.ts";
import { packageIndex } from "./package-index.ts";
import { platform, platformShell } from "./platform.ts";
import { safeBase } from "./safe-base.ts";
import { tcltest } from "./tcltest/index.ts";

/** The larger parts of Tcl's library, which a page downloads only if a script uses one. */
export const library: readonly LibraryScript[] = [
  buildSettings,
  commandIndex,
  findLibrary,
  opt,
  packageIndex,
  platform,
  platformShell,
  safeBase,
  tcltest,
];
