import type { InterfaceDefinition } from "@tclts/interface";
import { installInterfaces } from "@tclts/interface/tcl";
import { createInterp, type InterpOptions } from "@tclts/interp";

/** A Tcl definition of a greeter, with one test of each kind, and an object that passes it. */
const GREETER = `
  proc ::interfaces::greeter-1.0 {option args} {
    interface::implement greeter 1.0 {-name Ada -shout 1} $option $args
    interface::test advertises {$object interface greeter} $version
    interface::test greets {$object greet $opt(-name)} "hello $opt(-name)"
    interface::test shouts {$object shout hi} HI skipon {!$opt(-shout)}
    interface::test refuses {$object greet ""} "no name*" error match
    interface::testend
  }
  proc polite {method {word ""}} {
    switch $method {
      interface {return 1.0}
      shout {string toupper $word}
      greet {
        if {$word eq ""} {error "no name given"}
        return "hello $word"
      }
    }
  }
  proc rude {method args} {if {$method eq "greet"} {return hmph}; polite $method {*}$args}
`;

/** An interpreter with the package installed, whose `puts` collects lines. */
export function setUp(definitions: InterfaceDefinition[] = [], options?: InterpOptions) {
  const tcl = createInterp(options);
  const lines: string[] = [];
  tcl.define("puts", (text) => void lines.push(...String(text).split("\n")));
  const registry = installInterfaces(tcl, ...definitions);
  const run = async (script: string): Promise<string> => String(await tcl.evalAsync(script));
  tcl.eval(GREETER);
  return { tcl, registry, lines, run };
}
