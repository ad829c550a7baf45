import { asList, asString, formatList, TclList, type Value } from "@tclts/core";
import { Catalog, Choice, type Domain, preferencesOf } from "../messages/catalog.ts";
import { listChoices } from "../runtime/choice.ts";
import {
  asProcedures,
  type CommandSpec,
  type CommandTable,
  wrongArgs,
} from "../runtime/command.ts";
import type { Interpreter } from "../runtime/interpreter.ts";
import type { Namespace } from "../runtime/namespace.ts";
import { Jump, type Outcome, type Task } from "../runtime/outcome.ts";
import { tclError } from "../runtime/unwinding.ts";

const OPTIONS = ["mcfolder", "loadcmd", "changecmd", "unknowncmd"];
const EXISTS_USAGE = "?-exactnamespace? ?-exactlocale? src";

const catalogOf = (interp: Interpreter): Catalog => interp.state(Catalog);
const choiceOf = (catalog: Catalog): Choice => catalog.current.own ?? catalog.shared;
const followers = (catalog: Catalog): Domain[] =>
  [...catalog.domains.values()].filter(({ own }) => !own);
const localeOf = (word: Value): string => asString(word).toLowerCase();

const unknownSubcommand = (word: Value, choices: string) =>
  tclError(`unknown subcommand "${asString(word)}": must be ${choices}`);

/** A locale to change to, which will be part of a file name. */
function readNewLocale(word: Value): string {
  const locale = localeOf(word);
  if (!/^~|\//.test(locale)) return locale;
  throw tclError(`invalid newLocale value "${locale}": could be path to unsafe code.`);
}

function findMessage(interp: Interpreter, source: Value, flags: string[] = []): Value | undefined {
  const catalog = catalogOf(interp);
  const { locale } = choiceOf(catalog);
  const locales = flags.includes("-exactlocale") ? [locale] : preferencesOf(locale);
  for (let home: Namespace | undefined = interp.namespace; home; home = home.parent) {
    const message = catalog.lookup(home.fullName, locales, asString(source));
    if (message !== undefined || flags.includes("-exactnamespace")) return message;
  }
  return undefined;
}

function fillIn(interp: Interpreter, words: Value[]): Outcome {
  return words.length > 1 ? interp.invoke(["::format", ...words]) : words[0];
}

function translate(interp: Interpreter, words: Value[]): Outcome {
  const message = findMessage(interp, words[0]);
  if (message !== undefined) return fillIn(interp, [message, ...words.slice(1)]);
  const catalog = catalogOf(interp);
  const handler = asList(catalog.current.options.get("unknowncmd") ?? "::msgcat::mcunknown");
  if (handler.length === 0) return fillIn(interp, words);
  return interp.invoke([...handler, choiceOf(catalog).locale, ...words]);
}

function setMessages(interp: Interpreter, locale: Value, pairs: Value, name: Value): number {
  const words = asList(pairs);
  if (words.length % 2 !== 0)
    throw tclError(`bad translation list: should be "${asString(name)} locale {src dest ...}"`);
  for (let index = 0; index < words.length; index += 2)
    catalogOf(interp).set(localeOf(locale), asString(words[index]), words[index + 1]);
  return words.length / 2;
}

function setMessage(interp: Interpreter, [locale, source, translation = source]: Value[]): Value {
  catalogOf(interp).set(localeOf(locale), asString(source), translation);
  return translation;
}

function fileLocale(interp: Interpreter): string {
  const locale = catalogOf(interp).fileLocale;
  if (locale !== undefined) return locale;
  throw tclError("must only be used inside a message catalog loaded with ::msgcat::mcload");
}

function* setOption(catalog: Catalog, option: string, value: Value): Task {
  const domain = catalog.current;
  const old = domain.options.get(option);
  if (old !== undefined && asString(old) === asString(value)) return 0;
  domain.options.set(option, value);
  const { loaded } = choiceOf(catalog);
  if (option === "loadcmd") yield* catalog.notify(domain, option, loaded);
  return option === "mcfolder" ? yield* catalog.load(domain, loaded) : 0;
}

function* packageLocale(interp: Interpreter, args: Value[], name: Value): Task {
  const catalog = catalogOf(interp);
  const { current: domain, shared } = catalog;
  const { locale, loaded } = choiceOf(catalog);
  const subcommand = asString(args[0]);
  if (args.length > 1 && subcommand !== "set" && subcommand !== "present")
    throw wrongArgs(name, subcommand);
  switch (subcommand) {
    case "get":
      return locale;
    case "preferences":
      return new TclList(preferencesOf(locale));
    case "loaded":
      return new TclList(loaded.slice());
    case "isset":
      return Number(domain.own !== undefined);
    case "present":
      if (args.length === 1) throw wrongArgs(name, "present locale");
      return Number(loaded.includes(localeOf(args[1])));
    case "set":
      domain.own ??= new Choice(locale, loaded);
      yield* catalog.load(domain, domain.own.select(readNewLocale(args[1] ?? locale)));
      return domain.own.locale;
    case "unset":
      if (!domain.own) return "";
      domain.own = undefined;
      catalog.keepOnly(domain, shared.loaded);
      yield* catalog.load(
        domain,
        shared.loaded.filter((other) => !loaded.includes(other)),
      );
      return "";
    case "clear":
      if (!domain.own) throw tclError("clear only when package locale set");
      domain.own.loaded = preferencesOf(locale);
      catalog.keepOnly(domain, domain.own.loaded);
      return "";
    default:
      throw unknownSubcommand(subcommand, "clear, get, isset, loaded, present, set, or unset");
  }
}

function* packageConfig(interp: Interpreter, args: Value[], name: Value): Task {
  const catalog = catalogOf(interp);
  const { options } = catalog.current;
  const [subcommand, option] = args.map(asString);
  if (!OPTIONS.includes(option))
    throw tclError(`bad option "${option}": must be ${listChoices(OPTIONS)}`);
  if ((subcommand === "set") !== (args.length === 3))
    throw wrongArgs(
      name,
      formatList([subcommand, option, ...(args.length === 3 ? ["value"] : [])]),
    );
  const value = options.get(option);
  switch (subcommand) {
    case "set":
      return yield* setOption(catalog, option, args[2]);
    case "isset":
      return Number(value !== undefined);
    case "unset":
      options.delete(option);
      return "";
    case "get":
      if (value === undefined) throw tclError(`package option "${option}" not set`);
      return value;
    default:
      throw unknownSubcommand(subcommand, "get, isset, set, or unset");
  }
}

const msgcatCommands: CommandTable = {
  mc: { arity: [1, Infinity], usage: "src ?arg ...?", run: translate },
  mcexists: {
    arity: [1, Infinity],
    usage: EXISTS_USAGE,
    run(interp, args) {
      const flags = args.slice(0, -1).map(asString);
      const unknown = flags.find((flag) => !/^-exact(namespace|locale)$/.test(flag));
      if (unknown !== undefined) throw tclError(`unknown option "${unknown}"`);
      return Number(findMessage(interp, args[flags.length], flags) !== undefined);
    },
  },
  mcload: {
    arity: [1, 1],
    usage: "langdir",
    task: (interp, [folder]) => setOption(catalogOf(interp), "mcfolder", folder),
  },
  mclocale: {
    arity: [0, 1],
    usage: "?newLocale?",
    *task(interp, [word]) {
      const catalog = catalogOf(interp);
      const locale = word === undefined ? catalog.shared.locale : readNewLocale(word);
      if (locale === catalog.shared.locale) return locale;
      const missing = catalog.shared.select(locale);
      for (const domain of followers(catalog)) yield* catalog.load(domain, missing);
      for (const domain of followers(catalog))
        yield* catalog.notify(domain, "changecmd", preferencesOf(locale));
      return locale;
    },
  },
  mcmax: {
    arity: [0, Infinity],
    usage: "?src ...?",
    *task(interp, sources) {
      let longest = 0;
      for (const source of sources) {
        const text = yield translate(interp, [source]);
        if (text instanceof Jump) return text;
        longest = Math.max(longest, asString(text).length);
      }
      return longest;
    },
  },
  mcmset: {
    arity: [2, 2],
    usage: "locale pairs",
    run: (interp, [locale, pairs], name) => setMessages(interp, locale, pairs, name),
  },
  mcpreferences: {
    arity: [0, 0],
    usage: "",
    run: (interp) => new TclList(preferencesOf(catalogOf(interp).shared.locale)),
  },
  mcset: { arity: [2, 3], usage: "locale src ?dest?", run: setMessage },
  mcunknown: {
    arity: [2, Infinity],
    usage: "locale src ?arg ...?",
    run: (interp, args) => fillIn(interp, args.slice(1)),
  },
  mcflset: {
    arity: [1, 2],
    usage: "src ?dest?",
    run: (interp, args) => setMessage(interp, [fileLocale(interp), ...args]),
  },
  mcflmset: {
    arity: [1, 1],
    usage: "pairs",
    run: (interp, [pairs], name) => setMessages(interp, fileLocale(interp), pairs, name),
  },
  mcloadedlocales: {
    arity: [1, 1],
    usage: "subcommand",
    run(interp, [subcommand]) {
      const catalog = catalogOf(interp);
      const { shared } = catalog;
      if (asString(subcommand) === "loaded") return new TclList(shared.loaded.slice());
      if (asString(subcommand) !== "clear") throw unknownSubcommand(subcommand, "clear, or loaded");
      shared.loaded = preferencesOf(shared.locale);
      for (const domain of followers(catalog)) catalog.keepOnly(domain, shared.loaded);
      return "";
    },
  },
  mcforgetpackage: {
    arity: [0, 0],
    usage: "",
    run(interp) {
      const catalog = catalogOf(interp);
      catalog.keepOnly(catalog.current, []);
      catalog.domains.delete(interp.namespace.fullName);
      return "";
    },
  },
  mcpackageconfig: { arity: [2, 3], usage: "subcommand option ?value?", task: packageConfig },
  mcpackagelocale: { arity: [1, 2], usage: "subcommand ?locale?", task: packageLocale },
};

export const msgcatInstaller: CommandSpec = {
  arity: [0, 0],
  usage: "",
  run(interp) {
    const home = interp.globalNamespace.ensure("::msgcat");
    interp.defineAll(
      asProcedures(msgcatCommands, { mcexists: "args", mclocale: "args", mcunknown: "args" }),
      home,
    );
    home.exports = Object.keys(msgcatCommands);
    // The locale is read from the environment now.
    catalogOf(interp);
    return "";
  },
};
