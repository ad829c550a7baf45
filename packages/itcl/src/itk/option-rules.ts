// `keep`, `rename`, `ignore` and `usual`, which say what becomes of a new component's options.
import { asList, asString, TclList, type Value } from "@tclts/core";
import { type CommandTable, hashOrder, type Task, tclError } from "@tclts/interp/extension";
import type { ClassSystem } from "../classes/system.ts";
import { checkResourceNames, type OptionSpec } from "./composite.ts";
import { type Component, type MegaWidget, specOf } from "./mega-widget.ts";
import { USUAL } from "./usual.ts";

const PARSER = "::itk::option-parser";

/** A component whose rules are running. */
interface Subject {
  readonly widget: MegaWidget;
  readonly component: Component;
  /** What its `configure` lists, by option. */
  readonly entries: ReadonlyMap<string, Value>;
  /** The name under which each of its options has been taken in so far. */
  readonly taken: Map<string, string>;
}

export class OptionRules {
  readonly usual = new Map<string, Value>(Object.entries(USUAL));
  private readonly subjects: Subject[] = [];

  constructor(readonly system: ClassSystem) {
    for (const [name, spec] of Object.entries(commands)) system.engine.define(name, spec, this);
  }

  get subject(): Subject {
    const subject = this.subjects.at(-1);
    if (!subject) throw tclError('improper usage: should be called via "itk_component add"');
    return subject;
  }

  *run(widget: MegaWidget, component: Component, rules: Value): Task<void> {
    const entries = new Map<string, Value>();
    for (const entry of asList(yield* this.system.call(component.command, "configure"))) {
      const fields = asList(entry);
      // Shorter ones are synonyms.
      if (fields.length === 5) entries.set(asString(fields[0]), entry);
    }
    const subject = { widget, component, entries, taken: new Map() };
    this.subjects.push(subject);
    try {
      yield this.system.kit.evaluateIn(PARSER, rules);
    } finally {
      this.subjects.splice(this.subjects.indexOf(subject), 1);
    }
  }
}

function ownOption({ entries }: Subject, word: Value): OptionSpec {
  const entry = entries.get(asString(word));
  if (entry === undefined) throw tclError(`option not recognized: ${asString(word)}`);
  return specOf(entry);
}

function ignore({ widget, component, taken }: Subject, own: string): void {
  const name = taken.get(own);
  if (name === undefined) return;
  taken.delete(own);
  widget.options.remove(({ source, target }) => source === component && target === own, [name]);
}

/** The last rule for an option is the one that counts. */
function* take(subject: Subject, own: string, spec: OptionSpec): Task<void> {
  if (subject.taken.get(own) === spec.name) return;
  ignore(subject, own);
  yield* subject.widget.follow(subject.component, own, spec);
  subject.taken.set(own, spec.name);
}

const commands: CommandTable<OptionRules> = {
  [`${PARSER}::keep`]: {
    arity: [1, Infinity],
    usage: "option ?option...?",
    *task({ subject }, words) {
      for (const word of words) yield* take(subject, asString(word), ownOption(subject, word));
      return "";
    },
  },
  [`${PARSER}::ignore`]: {
    arity: [1, Infinity],
    usage: "option ?option...?",
    run({ subject }, words) {
      for (const word of words) ignore(subject, ownOption(subject, word).name);
      return "";
    },
  },
  [`${PARSER}::rename`]: {
    arity: [4, 4],
    usage: "oldSwitch newSwitch resourceName resourceClass",
    *task({ subject }, args) {
      const [own, given, resourceName, resourceClass] = args.map(asString);
      checkResourceNames(resourceName, resourceClass);
      const name = given.startsWith("-") ? given : `-${given}`;
      yield* take(subject, own, { ...ownOption(subject, own), name, resourceName, resourceClass });
      return "";
    },
  },
  [`${PARSER}::usual`]: {
    arity: [0, 1],
    usage: "?tag?",
    run({ system, subject, usual }, [given]) {
      const tag = asString(given ?? system.ask("::winfo", "class", subject.component.path));
      const rules = usual.get(tag);
      if (rules === undefined) throw tclError(`can't find usual code for tag "${tag}"`);
      return system.engine.evaluate(rules);
    },
  },
  "::itk::usual": {
    arity: [0, 2],
    usage: "?tag? ?commands?",
    run({ usual }, [tag, rules]) {
      if (tag === undefined) return new TclList(hashOrder(usual.keys()));
      if (rules === undefined) return usual.get(asString(tag)) ?? "";
      usual.set(asString(tag), rules);
      return "";
    },
  },
};
