import type { LibraryScript } from "../../../host/host.ts";
import { constraints } from "./constraints.ts";
import { fixtures } from "./fixtures.ts";
import { options } from "./options.ts";
import { suite } from "./suite.ts";
import { test } from "./test.ts";

const VERSION = "2.5.5";

export const tcltest: LibraryScript = {
  package: { name: "tcltest", version: VERSION },
  script: `namespace eval ::tcltest {
variable Version ${VERSION} version [package provide Tcl] patchLevel [info patchlevel]
namespace export bytestring cleanupTests configure customMatch errorChannel getMatchingFiles \\
  interpreter loadTestedCommands mainThread makeDirectory makeFile normalizeMsg normalizePath \\
  outputChannel removeDirectory removeFile restoreState runAllTests saveState test testConstraint \\
  threadReap viewFile workingDirectory
${options}${constraints}${test}${fixtures}${suite}
if {[info exists ::env(TCLTEST_OPTIONS)] && [catch {SetOptions $::env(TCLTEST_OPTIONS)} Problem]} {
  puts stderr "WARNING: invalid TCLTEST_OPTIONS: $Problem"
}
WatchOptions add
}`,
};
