// The R code of the package. The stub's NAMESPACE stays, and exports every name that starts with tcl, tk or ttk.
import { ENTRY_KEY } from "../link/messages.ts";
import { commands } from "./commands.ts";
import { dialogs } from "./dialogs.ts";
import { values } from "./values.ts";
import { windows } from "./windows.ts";
import { wrappers } from "./wrappers.ts";

const loading = `
.onLoad <- function(libname, pkgname) {
  routines <- webr::eval_js('globalThis[Symbol.for("${ENTRY_KEY}")].routines()')
  for (name in names(routines)) assign(paste0("C_", name), routines[[name]], envir = topenv())
  addTclPath(file.path(libname, pkgname, "exec"))
}
`;

export const PACKAGE_CODE = [loading, values, commands, windows, wrappers(), dialogs].join("");

/** Programs ask `capabilities` before they load the package. */
export const AT_INSTALLATION = `local({
  original <- capabilities
  unlockBinding("capabilities", baseenv())
  assign("capabilities", envir = baseenv(), function(what = NULL, ...) {
    answer <- original(what, ...)
    answer[names(answer) == "tcltk"] <- TRUE
    answer
  })
  lockBinding("capabilities", baseenv())
})`;
