import { asList, asString, formatList, TclList, type Value } from "@tclts/core";
import { ChannelTable } from "../../channels/table.ts";
import { choose } from "../../runtime/choice.ts";
import { type CommandSpec, type Handler, Rewritten, wrongArgs } from "../../runtime/command.ts";
import { deleteInterpreter, pathTo } from "../../runtime/family.ts";
import type { Interpreter } from "../../runtime/interpreter.ts";
import { withOptions } from "../../runtime/subcommands.ts";
import { tclError } from "../../runtime/unwinding.ts";
import { Aliases } from "./aliases.ts";
import { cancel } from "./cancel.ts";
import { createChild, freeName } from "./children.ts";
import { operationError } from "./limits.ts";
import { describeAlias, isOption, namesInOrder, operations, type Parties } from "./operations.ts";
import { findInterp, tryFindInterp } from "./paths.ts";

const USAGE = "cmd ?arg ...?";
const ALIAS_USAGE = "slavePath slaveCmd ?masterPath masterCmd? ?arg ...?";
const CANCEL_USAGE = "?-unwind? ?--? ?path? ?result?";
const CREATE_USAGE = "?-safe? ?--? ?path?";

function childCommand(target: Interpreter): CommandSpec {
  const rows = Object.entries(operations).map(([key, { arity, usage, run }]) => {
    const operate = run as Handler<Parties>;
    const row: CommandSpec = {
      arity,
      usage,
      run: (caller, args, name) => operate({ caller, target }, args, name),
    };
    return [key, row];
  });
  return withOptions(Object.fromEntries(rows), { usage: USAGE });
}

/** The form of an operation that takes a path first. */
function withPath(operation: string, optional = false): CommandSpec {
  const { arity, usage, run } = operations[operation];
  return {
    arity: [optional ? 0 : arity[0] + 1, arity[1] + 1],
    usage: optional ? "?path?" : `path ${usage}`.trim(),
    run(caller, [path = "", ...args], name) {
      const parties = { caller, target: findInterp(caller, path) };
      // Only `limit` repeats the path that it was given in its usage messages.
      const invoked = new Rewritten(name, [name, operation === "limit" ? path : "path"]);
      return (run as Handler<Parties>)(parties, args, invoked);
    },
  };
}

const children: CommandSpec = {
  arity: [0, 1],
  usage: "?path?",
  run: (interp, [path]) => namesInOrder([...findInterp(interp, path).children.keys()]),
};

function passChannel(keep: boolean): CommandSpec {
  return {
    arity: [3, 3],
    usage: "srcPath channelId destPath",
    run(interp, [from, name, to]) {
      const source = findInterp(interp, from).state(ChannelTable);
      const channel = source.get(name);
      findInterp(interp, to).state(ChannelTable).add(channel);
      if (!keep) source.remove(channel);
      return "";
    },
  };
}

export const interpCommand: CommandSpec = withOptions(
  {
    alias: {
      arity: [2, Infinity],
      usage: ALIAS_USAGE,
      run(interp, [path, token, targetPath, ...words], name) {
        const source = findInterp(interp, path);
        const aliases = source.state(Aliases);
        if (targetPath === undefined) return describeAlias(source, token);
        if (words.length > 0) return aliases.create(token, findInterp(interp, targetPath), words);
        if (asString(targetPath) !== "") throw wrongArgs(name, ALIAS_USAGE);
        return aliases.delete(token);
      },
    },
    aliases: withPath("aliases", true),
    bgerror: withPath("bgerror"),
    cancel: {
      arity: [0, Infinity],
      usage: CANCEL_USAGE,
      run(interp, args, name) {
        const words = args.map(asString);
        let unwind = false;
        while (isOption(words[0]) && choose(words.shift() ?? "", ["-unwind", "--"]) !== "--") {
          unwind = true;
        }
        if (words.length > 2) throw wrongArgs(name, CANCEL_USAGE);
        cancel(interp, findInterp(interp, words[0]), unwind, words[1]);
        return "";
      },
    },
    children,
    create: {
      arity: [0, Infinity],
      usage: CREATE_USAGE,
      run(interp, args, name) {
        let { safe } = interp;
        let options = true;
        let path: Value | undefined;
        for (const word of args) {
          if (options && isOption(word)) {
            if (choose(word, ["-safe", "--"]) === "--") options = false;
            else safe = true;
          } else if (path === undefined) path = word;
          else throw wrongArgs(name, CREATE_USAGE);
        }
        path ??= freeName(interp);
        const names = asList(path);
        const parent = findInterp(interp, formatList(names.slice(0, -1)));
        createChild(
          parent,
          asString(names.length > 1 ? (names.at(-1) as Value) : path),
          safe,
          childCommand,
        );
        return path;
      },
    },
    debug: withPath("debug"),
    delete: {
      arity: [0, Infinity],
      usage: "?path ...?",
      run(interp, paths) {
        for (const path of paths) {
          const child = findInterp(interp, path);
          if (child === interp) {
            throw operationError("cannot delete the current interpreter", "DELETESELF");
          }
          deleteInterpreter(child);
        }
        return "";
      },
    },
    eval: withPath("eval"),
    exists: {
      arity: [0, 1],
      usage: "?path?",
      run(interp, [path = ""]) {
        try {
          return Number(tryFindInterp(interp, asList(path)) !== undefined);
        } catch {
          return 0;
        }
      },
    },
    expose: withPath("expose"),
    hide: withPath("hide"),
    hidden: withPath("hidden", true),
    issafe: withPath("issafe", true),
    invokehidden: withPath("invokehidden"),
    limit: withPath("limit"),
    marktrusted: withPath("marktrusted"),
    recursionlimit: withPath("recursionlimit"),
    slaves: children,
    share: passChannel(true),
    target: {
      arity: [2, 2],
      usage: "path alias",
      run(interp, args) {
        const [path, token] = args.map(asString);
        const alias = findInterp(interp, path).state(Aliases).byToken.get(token);
        const subject = `alias "${token}" in path "${path}"`;
        if (!alias) throw tclError(`${subject} not found`, "TCL", "LOOKUP", "ALIAS", token);
        const found = pathTo(interp, alias.target);
        if (found) return new TclList(found);
        const message = `target interpreter for ${subject} is not my descendant`;
        throw operationError(message, "TARGETSHROUDED");
      },
    },
    transfer: passChannel(false),
  },
  { usage: USAGE },
);
