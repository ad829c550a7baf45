import type { Interp } from "@tclts/interp";
import { PARSER } from "../classes/classes.ts";
import { ClassSystem } from "../classes/system.ts";
import { chainCommand, installBuiltInMethods } from "./built-in.ts";
import { definitionCommands, parserCommands } from "./definition.ts";
import { installEnsembles } from "./ensemble.ts";
import { infoCommand } from "./info.ts";
import { installLoading } from "./loading.ts";
import { queryCommands } from "./queries.ts";
import { acceptCodeAsCommand, scopingCommands } from "./scoping.ts";

const EXPORTS = "body class code configbody delete delete_helper ensemble find local scope";
/** Version 3 provides itself without its last number. */
const PATCH_LEVELS: Record<string, string> = { "Itcl 3.4": "3.4.4", "Itk 3.4": "3.4.2" };

/** Provides `Itcl` or `Itk`, and sets the variables in its namespace. */
export function announce(
  system: ClassSystem,
  name: string,
  version: string,
  exports: string,
): void {
  const { engine } = system;
  const home = name.toLowerCase();
  system.ask("::namespace", "eval", `::${home}`, `::namespace export ${exports}`);
  engine.setVar(`::${home}::version`, version.split(".").slice(0, 2).join("."));
  engine.setVar(`::${home}::patchLevel`, PATCH_LEVELS[`${name} ${version}`] ?? version);
  engine.setVar(`::${home}::library`, engine.addLibraryFolder(home, {}));
  // From version 4 on, each has a second name in lower case.
  for (const each of version.startsWith("3") ? [name] : [name, home])
    system.ask("::package", "provide", each, version);
}

export function installItcl(tcl: Interp, version: string): ClassSystem {
  const system = new ClassSystem(tcl);
  system.defineAll("::itcl", { ...definitionCommands, ...queryCommands, ...scopingCommands });
  system.defineAll("::itcl::builtin", { info: infoCommand, chain: chainCommand });
  system.defineAll(PARSER, parserCommands);
  installBuiltInMethods(system);
  installEnsembles(system);
  installLoading(system);
  if (version.startsWith("3")) acceptCodeAsCommand(system);
  announce(system, "Itcl", version, EXPORTS);
  return system;
}
