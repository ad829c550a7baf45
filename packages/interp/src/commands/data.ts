import type { Interpreter } from "../runtime/interpreter.ts";
import { arrayCommands } from "./array/array.ts";
import { dictCommands } from "./dict/dict.ts";
import { listCommands } from "./list/list.ts";
import { functionCommands } from "./math/functions.ts";
import { operatorCommands } from "./math/operators.ts";
import { linkPrecision } from "./math/precision.ts";
import { prefixCommands } from "./string/prefix.ts";
import { stringCommands } from "./string/string.ts";

/** Defines the commands for strings, lists, dictionaries, arrays and numbers. */
export function installDataCommands(interp: Interpreter): void {
  const root = interp.globalNamespace;
  interp.defineAll(listCommands);
  interp.defineEnsemble("string", stringCommands);
  interp.defineEnsemble("dict", dictCommands);
  interp.defineEnsemble("array", arrayCommands);
  interp.defineEnsemble("::tcl::prefix", prefixCommands, "::tcl::prefix");
  root.ensure("::tcl").exports = [...root.ensure("::tcl").exports, "prefix"];
  const functions = root.ensure("::tcl::mathfunc");
  interp.defineAll(functionCommands, functions);
  functions.exports = Object.keys(functionCommands);
  const operators = root.ensure("::tcl::mathop");
  interp.defineAll(operatorCommands, operators);
  operators.exports = ["*"];
  linkPrecision(interp);
}
