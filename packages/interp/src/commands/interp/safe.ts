import type { Interpreter } from "../../runtime/interpreter.ts";
import { tclError } from "../../runtime/unwinding.ts";
import { unsetVariable } from "../../runtime/variables/unset.ts";
import { HiddenCommands } from "./hidden.ts";

const UNSAFE_COMMANDS =
  "cd encoding exec exit fconfigure file glob load open pwd socket source unload";

/** The subcommands that stay, so that any other is hidden without having to be listed. */
const SAFE_SUBCOMMANDS = {
  file: /^(channels|join|pathtype|separator|split|system)$/,
  encoding: /^(convertfrom|convertto|names|system)$/,
};

/** The commands that search the file system for code, which a safe interpreter does without. */
const LIBRARY_COMMANDS = /^(unknown|history|auto_.*|pkg_.*|tcl[A-Z_].*)$/;

const PRIVATE_VARIABLES =
  "env auto_path tcl_library tcl_pkgPath tcl_platform(os) tcl_platform(osVersion) tcl_platform(machine) tcl_platform(user)";

/** Takes from a new interpreter all that reaches outside it. */
export function makeSafe(interp: Interpreter): void {
  const { commands, globalNamespace } = interp;
  const hidden = interp.state(HiddenCommands);
  const unsafe = UNSAFE_COMMANDS.split(" ");
  if (commands.find("package")) interp.now(() => interp.invoke(["package", "unknown", ""]));
  for (const command of globalNamespace.commands.values()) {
    const { name } = command;
    if (unsafe.includes(name)) hidden.adopt(command, name);
    else if (LIBRARY_COMMANDS.test(name)) commands.delete(command);
  }
  const modules = globalNamespace.find("::tcl::tm");
  if (modules) commands.deleteNamespace(modules);
  // The bodies of the deleted procedures must not work either.
  for (const name of [...commands.libraryProcedures.keys()])
    if (!commands.find(name)) commands.libraryProcedures.delete(name);
  for (const [ensemble, safe] of Object.entries(SAFE_SUBCOMMANDS)) {
    const home = globalNamespace.ensure(`::tcl::${ensemble}`);
    for (const command of home.commands.values()) {
      const { name } = command;
      if (safe.test(name)) continue;
      hidden.adopt(command, `tcl:${ensemble}:${name}`);
      interp.define(home.qualify(name), {
        arity: [0, Infinity],
        usage: "",
        run() {
          const message = `not allowed to invoke subcommand ${name} of ${ensemble}`;
          throw tclError(message, "TCL", "SAFE", "SUBCOMMAND");
        },
      });
    }
  }
  for (const name of PRIVATE_VARIABLES.split(" ")) {
    unsetVariable(interp, interp.globalFrame, name, true);
  }
}
