// `itcl::ensemble`.
import { asString, TclList, type Value } from "@tclts/core";
import { type CommandSpec, type Task, tclError } from "@tclts/interp/extension";
import { qualifiersOf, qualify, tailOf } from "../classes/names.ts";
import { Signature } from "../classes/signature.ts";
import type { ClassSystem } from "../classes/system.ts";
import { Ensemble } from "./parts.ts";

/** Where the bodies of ensembles run. */
const PARSER = "::itcl::internal::ensemble";
const USAGE = "name ?command arg arg...?";

/** An ensemble whose body is running, and the namespace in which its parts run. */
interface Opened {
  readonly ensemble: Ensemble;
  readonly namespace: string;
}

class Ensembles {
  /** By the absolute name of the command. */
  private readonly known = new Map<string, Ensemble>();
  private readonly opened: Opened[] = [];

  constructor(private readonly system: ClassSystem) {}

  *defineCommand([word, ...rest]: Value[]): Task {
    const { system, known } = this;
    const name = asString(word);
    const existing = system.ask("::namespace", "which", "-command", name);
    const home = name.includes("::") ? system.kit.currentNamespace : "::";
    const fullName = existing ? system.ask("::namespace", "origin", name) : qualify(home, name);
    let ensemble = known.get(fullName);
    if (!ensemble) {
      if (system.isTaken(fullName)) throw tclError(`command "${name}" is not an ensemble`);
      ensemble = new Ensemble(tailOf(name));
      system.engine.define(fullName, ensemble.command, system, () => known.delete(fullName));
      known.set(fullName, ensemble);
    }
    return yield* this.fill({ ensemble, namespace: qualifiersOf(fullName) }, rest);
  }

  *defineNested([word, ...rest]: Value[]): Task {
    const { ensemble: outer, namespace } = this.current;
    const name = asString(word);
    const ensemble = outer.parts.get(name) ?? new Ensemble(`${outer.title} ${name}`);
    if (!(ensemble instanceof Ensemble)) throw tclError(`part "${name}" is not an ensemble`);
    outer.parts.set(name, ensemble);
    return yield* this.fill({ ensemble, namespace }, rest);
  }

  definePart([word, parameters, body]: Value[]): Value {
    const { ensemble, namespace } = this.current;
    const name = asString(word);
    if (ensemble.parts.has(name)) throw tclError(`part "${name}" already exists in ensemble`);
    const title = `${ensemble.title} ${name}`;
    const label = (line: number): string => `(procedure "${title}" line ${line})`;
    const method = this.system.kit.createMethod({
      name: title,
      namespace,
      parameters,
      body,
      label,
    });
    const { usage } = new Signature(parameters);
    ensemble.parts.set(name, { usage, run: (_, args) => method.call(undefined, args) });
    return "";
  }

  private get current(): Opened {
    const current = this.opened.at(-1);
    if (!current) throw tclError("this command can only be used in an ensemble definition");
    return current;
  }

  private *fill(target: Opened, words: Value[]): Task {
    this.opened.push(target);
    try {
      const body = words.length === 1 ? words[0] : new TclList(words);
      return yield this.system.kit.evaluateIn(PARSER, body, '"ensemble" body');
    } finally {
      this.opened.pop();
    }
  }
}

export function installEnsembles(system: ClassSystem): void {
  const ensembles = new Ensembles(system);
  const define = (name: string, spec: CommandSpec<Ensembles>) =>
    system.engine.define(name, spec, ensembles);
  const arity = [1, Infinity] as const;
  define("::itcl::ensemble", { arity, usage: USAGE, task: (all, args) => all.defineCommand(args) });
  define(`${PARSER}::ensemble`, {
    arity,
    usage: USAGE,
    task: (all, args) => all.defineNested(args),
  });
  for (const name of ["part", "option"]) {
    define(`${PARSER}::${name}`, {
      arity: [3, 3],
      usage: "name args body",
      run: (all, args) => all.definePart(args),
    });
  }
}
