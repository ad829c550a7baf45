import { MSGCAT_INSTALLER } from "../library/index.ts";
import { HISTORY_COMMAND } from "../library/utilities.ts";
import { Packages } from "../packages/registry.ts";
import type { Interpreter } from "../runtime/interpreter.ts";
import { installAutoloading } from "./autoload.ts";
import { installBinary } from "./binary/command.ts";
import { installChannels } from "./channels/index.ts";
import { installClock } from "./clock.ts";
import { evalCommands } from "./control/eval.ts";
import { ifCommand } from "./control/if.ts";
import { loopCommands } from "./control/loops.ts";
import { returnCommands } from "./control/return.ts";
import { substCommand } from "./control/subst.ts";
import { switchCommands } from "./control/switch.ts";
import { tryCommands } from "./control/try.ts";
import { installDataCommands } from "./data.ts";
import { encodingSubcommands } from "./encoding.ts";
import { installEnv } from "./env.ts";
import { eventCommands } from "./events.ts";
import { exitCommand } from "./exit.ts";
import { installFileCommands } from "./file/index.ts";
import { formatCommand } from "./format/format.ts";
import { historyCommand } from "./history.ts";
import { infoSubcommands } from "./info/info.ts";
import { interpCommand } from "./interp/command.ts";
import { BUILTIN_CALLER, builtinCaller } from "./library-procedures.ts";
import { msgcatInstaller } from "./msgcat.ts";
import { namespaceSubcommands } from "./namespace/namespace.ts";
import { renameCommand } from "./namespace/rename.ts";
import { installObjects, OBJECT_INFO } from "./oo/install.ts";
import { installPackageCommands } from "./package.ts";
import { installPlatformVariables } from "./platform.ts";
import { javascriptCommand, procedureCommands } from "./procedures.ts";
import { regexpCommand } from "./regexp/regexp.ts";
import { regsubCommand } from "./regexp/regsub.ts";
import { scanCommand } from "./scan/command.ts";
import { sourceCommand } from "./source.ts";
import { timeCommand } from "./time.ts";
import { timerateCommand } from "./timerate.ts";
import { traceCommand } from "./trace/trace.ts";
import { variableCommands } from "./variables.ts";
import { zlibCommand } from "./zlib/zlib.ts";

/** Gives a new interpreter Tcl's commands and variables. */
export function installCommands(interp: Interpreter): void {
  // Control
  interp.defineAll(variableCommands);
  interp.defineAll({ if: ifCommand, subst: substCommand });
  interp.defineAll(loopCommands);
  interp.defineAll(switchCommands);
  interp.defineAll(returnCommands);
  interp.defineAll(tryCommands);
  interp.defineAll(evalCommands);
  interp.defineAll(procedureCommands);
  interp.defineAll(eventCommands);

  // Strings, lists, dictionaries, arrays and numbers
  installDataCommands(interp);

  // Patterns and conversions
  interp.defineAll({ regexp: regexpCommand, regsub: regsubCommand });
  interp.defineAll({ format: formatCommand, scan: scanCommand });
  installBinary(interp);

  // Namespaces, introspection and objects
  interp.defineEnsemble("namespace", namespaceSubcommands);
  interp.defineEnsemble("info", infoSubcommands, "::tcl::info", OBJECT_INFO);
  installObjects(interp);
  interp.defineAll({ rename: renameCommand, trace: traceCommand });

  // Channels
  installChannels(interp);
  interp.defineEnsemble("encoding", encodingSubcommands);
  interp.defineAll({ source: sourceCommand, exit: exitCommand, zlib: zlibCommand });
  interp.state(Packages).provide("zlib", "2.0.1");
  if (!interp.safe) installEnv(interp);

  // Files, packages and time
  installPlatformVariables(interp);
  installFileCommands(interp);
  installPackageCommands(interp);
  installAutoloading(interp);
  interp.define("time", timeCommand);
  installClock(interp);
  interp.define(MSGCAT_INSTALLER, msgcatInstaller);
  interp.define(HISTORY_COMMAND, historyCommand);
  interp.define(BUILTIN_CALLER, builtinCaller);

  interp.define("::tcl::unsupported::timerate", timerateCommand);
  interp.define("::tcl::unsupported::javascript", javascriptCommand);
  interp.globalNamespace.ensure("::tcl::unsupported").exports = ["*"];

  // Interpreters
  interp.define("interp", interpCommand);
}
