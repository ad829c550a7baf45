import {
  asBoolean,
  asDict,
  asList,
  asString,
  type TclDict,
  TclList,
  toList,
  type Value,
} from "@tclts/core";
import { choose } from "../../runtime/choice.ts";
import {
  afterFirst,
  type CommandSpec,
  prefixed,
  runSpec,
  wrongArgs,
} from "../../runtime/command.ts";
import { Ensemble, type EnsembleOptions, ensembleOptions } from "../../runtime/ensemble.ts";
import type { Interpreter } from "../../runtime/interpreter.ts";
import { isAbsolute } from "../../runtime/namespace.ts";
import { withOptions } from "../../runtime/subcommands.ts";
import { tclError } from "../../runtime/unwinding.ts";
import { lookupError, requireCommand } from "./lookup.ts";

const LIST_OPTIONS = ["-parameters", "-prefixes", "-subcommands", "-unknown"] as const;
const CREATE_OPTIONS = ["-command", "-map", ...LIST_OPTIONS] as const;
const CONFIGURE_OPTIONS = ["-map", "-namespace", ...LIST_OPTIONS] as const;
const CREATE_USAGE = "?option value ...?";
const CONFIGURE_USAGE = "cmdname ?-option value ...? ?arg ...?";

type Option = (typeof CONFIGURE_OPTIONS)[number];

function ensembleError(message: string, code: string) {
  return tclError(message, "TCL", "ENSEMBLE", code);
}

/** A map whose targets no longer depend on the namespace in which it was given. */
function qualifiedMap(interp: Interpreter, value: Value): TclDict {
  let map = asDict(value);
  const pairs = map.pairs();
  for (let index = 1; index < pairs.length; index += 2) {
    const words = toList(pairs[index]).peek();
    if (words.length === 0) {
      const message = "ensemble subcommand implementations must be non-empty lists";
      throw ensembleError(message, "EMPTY_TARGET");
    }
    const name = asString(words[0]);
    if (isAbsolute(name)) continue;
    const qualified = prefixed([interp.namespace.qualify(name)], words, 1);
    map = map.with(pairs[index - 1], new TclList(qualified));
  }
  return map;
}

function setOption(interp: Interpreter, options: EnsembleOptions, option: Option, value: Value) {
  if (option === "-namespace") throw ensembleError("option -namespace is read-only", "READ_ONLY");
  if (option === "-map") options.map = qualifiedMap(interp, value);
  else if (option === "-prefixes") options.prefixes = asBoolean(value);
  else options[option.slice(1) as "unknown"] = asList(value);
}

function getOption({ options, namespace }: Ensemble, option: Option): Value {
  if (option === "-namespace") return namespace.fullName;
  if (option === "-map") return options.map ?? "";
  if (option === "-prefixes") return +options.prefixes;
  return new TclList(options[option.slice(1) as "unknown"] ?? []);
}

const actions = withOptions(
  {
    configure: {
      arity: [1, Infinity],
      usage: CONFIGURE_USAGE,
      run(interp, words, name) {
        const command = words[0];
        const args = afterFirst(words);
        if (args.length > 1 && args.length % 2 === 1) throw wrongArgs(name, CONFIGURE_USAGE);
        const { ensemble } = requireCommand(interp, command).origin;
        if (!ensemble) {
          const message = `"${asString(command)}" is not an ensemble command`;
          throw lookupError(message, "ENSEMBLE", command);
        }
        if (args.length === 0) {
          return new TclList(CONFIGURE_OPTIONS.flatMap((key) => [key, getOption(ensemble, key)]));
        }
        if (args.length === 1) return getOption(ensemble, choose(args[0], CONFIGURE_OPTIONS));
        const options = { ...ensemble.options };
        for (let index = 0; index < args.length; index += 2) {
          setOption(interp, options, choose(args[index], CONFIGURE_OPTIONS), args[index + 1]);
        }
        ensemble.configure(interp, options);
        return "";
      },
    },
    create: {
      arity: [0, Infinity],
      usage: CREATE_USAGE,
      run(interp, args, name) {
        if (args.length % 2 === 1) throw wrongArgs(name, CREATE_USAGE);
        const { namespace, commands } = interp;
        const options: EnsembleOptions = ensembleOptions();
        let commandName = namespace.fullName;
        for (let index = 0; index < args.length; index += 2) {
          const option = choose(args[index], CREATE_OPTIONS);
          if (option === "-command") commandName = asString(args[index + 1]);
          else setOption(interp, options, option, args[index + 1]);
        }
        const { command } = new Ensemble(namespace, options);
        commands.addNamed(commandName, command, namespace);
        namespace.onDelete ??= [];
        namespace.onDelete.push(() => commands.delete(command));
        return command.fullName;
      },
    },
    exists: {
      arity: [1, 1],
      usage: "cmdname",
      run: (interp, [name]) => +!!interp.commands.find(asString(name))?.origin.ensemble,
    },
  },
  { usage: "subcommand ?arg ...?", noun: "subcommand" },
);

export const ensembleSubcommand: CommandSpec = {
  arity: [0, Infinity],
  usage: "",
  rows: actions.rows,
  run(interp, args, name) {
    if (!interp.namespace.deleted) return runSpec(actions, interp, args, name);
    throw ensembleError("tried to manipulate ensemble of deleted namespace", "DEAD");
  },
};
