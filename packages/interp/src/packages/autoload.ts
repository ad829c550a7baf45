import { formatList, globMatch, type Value } from "@tclts/core";
import { joinPath } from "../files/path.ts";
import { findInLibrary } from "../library/index.ts";
import type { Interpreter } from "../runtime/interpreter.ts";
import type { Task } from "../runtime/outcome.ts";
import { findVariable } from "../runtime/variables/lookup.ts";
import { autoPath, findOnPath } from "./search.ts";

/** Reads a `tclIndex` of either format: a script, or lines of a command and a file. */
const INDEX_READER = `{dir file} {
  global auto_index
  set channel [open $file]
  fconfigure $channel -eofchar \\x1a
  try {gets $channel header; set text [read $channel]} finally {close $channel}
  if {$header eq "# Tcl autoload index file, version 2.0"} {return [eval $text]}
  if {$header ne "# Tcl autoload index file: each line identifies a Tcl"} {
    error "$file isn't a proper Tcl index file"
  }
  foreach line [split $text \\n] {
    if {[string index $line 0] ne "#" && [llength $line] == 2} {
      set auto_index([lindex $line 0]) [list source [file join $dir [lindex $line 1]]]
    }
  }
}`;

/** The keys of `auto_index` under which a command used in `namespace` may be listed. */
export function qualifiedNames(command: string, namespace: string): string[] {
  const name = command.replace(/::+/g, "::");
  if (name.startsWith("::")) return [name.includes("::", 2) ? name : name.slice(2)];
  const global = name.includes("::") ? `::${name}` : name;
  return namespace === "::" ? [global] : [`${namespace}::${name}`, global];
}

/** Defines commands on first use, from `auto_index`, `tclIndex` files and the built-in library. */
export class Autoloader {
  /** What `unknown` does with a command that cannot be loaded, other than fail. */
  lastResort: ((interp: Interpreter, name: string, args: Value[]) => Task) | undefined = undefined;
  /** The `auto_path` whose indexes have been read. */
  indexedPath: string | undefined;
  /** The commands being loaded for `unknown`. */
  readonly pending = new Set<string>();

  constructor(private readonly interp: Interpreter) {}

  /** Reads the `tclIndex` files if the path has changed, and says whether it had. */
  *readIndexes(): Task<boolean> {
    const { interp } = this;
    const folders = autoPath(interp);
    if (formatList(folders) === this.indexedPath) return false;
    this.indexedPath = formatList(folders);
    for (const folder of folders.reverse()) {
      if (findOnPath(interp, folder, "tclIndex").length === 0) continue;
      yield interp.invoke(["::apply", INDEX_READER, folder, joinPath(folder, "tclIndex")]);
    }
    return true;
  }

  *load(command: string, namespace: string): Task<boolean> {
    const names = [...qualifiedNames(command, namespace), command];
    return (
      (yield* this.loadFromIndex(names)) ||
      ((yield* this.readIndexes()) && (yield* this.loadFromIndex(names))) ||
      (yield* this.loadFromLibrary(names))
    );
  }

  /** Loads the indexed commands that `namespace import` is about to look for. */
  *loadMatching(pattern: string): Task {
    const { interp } = this;
    const patterns = qualifiedNames(pattern, interp.namespace.fullName);
    if (!pattern.includes("::")) return "";
    yield* this.readIndexes();
    const qualifier = (name: string): string => name.slice(0, name.lastIndexOf("::") + 1);
    for (const name of this.indexedNames()) {
      const matches = (other: string) =>
        qualifier(other) === qualifier(name) && globMatch(other, name);
      if (patterns.some(matches) && !this.isDefined(name))
        yield interp.evaluateGlobal(this.indexEntry(name) ?? "");
    }
    return "";
  }

  indexedNames(): string[] {
    const index = findVariable(this.interp.globalFrame, "auto_index")?.resolve();
    return [...(index?.elements?.entries.keys() ?? [])].map(String);
  }

  private *loadFromIndex(names: string[]): Task<boolean> {
    for (const name of names) if (yield* this.defines(this.indexEntry(name), name)) return true;
    return false;
  }

  private *loadFromLibrary(names: string[]): Task<boolean> {
    for (const name of names) {
      const entry = yield* findInLibrary(this.interp, "command", name);
      if (yield* this.defines(entry?.script, name)) return true;
      // Programs load a procedure of the library before they read or wrap it.
      if (this.interp.commands.find(name, this.interp.globalNamespace)?.spec?.procedure)
        return true;
    }
    return false;
  }

  private *defines(script: Value | undefined, name: string): Task<boolean> {
    if (script === undefined) return false;
    yield this.interp.evaluateGlobal(script);
    return this.isDefined(name);
  }

  private indexEntry(name: string): Value | undefined {
    return this.interp.tryGetVar(`auto_index(${name})`, this.interp.globalFrame);
  }

  private isDefined(name: string): boolean {
    return this.interp.commands.find(name, this.interp.globalNamespace) !== undefined;
  }
}
