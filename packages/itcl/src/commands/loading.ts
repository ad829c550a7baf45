// Autoloading: stubs, and what `auto_mkindex` has to know of classes.
import { asString, toBoolean, type Value } from "@tclts/core";
import { type Task, tclError } from "@tclts/interp/extension";
import { qualify } from "../classes/names.ts";
import type { ClassSystem } from "../classes/system.ts";
import { Ensemble, part } from "./parts.ts";

const INDEXING = `namespace eval ::auto_mkindex_parser {
  apply {{} {
    foreach prefix {itcl:: {}} {
      command \${prefix}class {name args} {
        variable parser
        variable contextStack
        # TclOO's command of this name has a word more.
        if {$name eq "create" && [llength $args] > 1} {return [indexEntry [lindex $args 0]]}
        indexEntry $name
        set outside $contextStack
        set contextStack [linsert $outside 0 $name]
        $parser eval [lindex $args 0]
        set contextStack $outside
      }
      foreach word {body configbody ensemble} {
        command $prefix$word {name args} {indexEntry $name}
      }
    }
    foreach word {public protected private} {
      command $word args {
        variable parser
        $parser eval [if {[llength $args] == 1} {lindex $args 0} {set args}]
      }
    }
  } ::auto_mkindex_parser}
}`;

function* loadAndRun(system: ClassSystem, fullName: string, args: Value[]): Task {
  const isLoaded = toBoolean(yield* system.call("::auto_load", fullName));
  if (!isLoaded || system.stubs.has(fullName)) throw tclError(`can't autoload "${fullName}"`);
  return system.engine.invoke([fullName, ...args]);
}

const stub = new Ensemble("stub", {
  create: part("name", [1, 1], (system, [name]) => {
    const { engine, kit, stubs } = system;
    const fullName = qualify(kit.currentNamespace, asString(name));
    engine.define(
      fullName,
      { arity: [0, Infinity], usage: "", task: (_, args) => loadAndRun(system, fullName, args) },
      system,
      () => stubs.delete(fullName),
    );
    stubs.add(fullName);
    return "";
  }),
  exists: part("name", [1, 1], (system, [name]) => {
    return +system.stubs.has(system.ask("::namespace", "which", "-command", name));
  }),
});

export function installLoading(system: ClassSystem): void {
  const { engine } = system;
  engine.define("::itcl::import::stub", stub.command, system);
  // Few programs write an index, so its writer is neither loaded nor taught until it is called.
  if (engine.hasCommand("::auto_mkindex_parser::command")) system.ask("::eval", INDEXING);
  else {
    const script = `auto_load ::auto_mkindex_parser::command\n${INDEXING}`;
    engine.setVar("auto_index(auto_mkindex)", script);
  }
}
