import { asString, toInteger, type Value } from "@tclts/core";
import { findChoice, subcommands, tclError } from "@tclts/interp/extension";
import type { Application } from "../core/application.ts";
import type { TkModule } from "../core/module.ts";
import { OptionDatabase } from "../options/database.ts";

const LEVELS = ["widgetDefault", "startupFile", "userDefault", "interactive"];
const LEVEL_STEP = 20;

function parsePriority(given: Value = "interactive"): number {
  const level = findChoice(asString(given), LEVELS);
  const priority = level ? (LEVELS.indexOf(level) + 1) * LEVEL_STEP : Number(toInteger(given));
  if (priority >= 0 && priority <= 100) return priority;
  const message = `bad priority level "${asString(given)}": must be ${LEVELS.join(", ")}, or a number between 0 and 100`;
  throw tclError(message, "TK", "VALUE", "PRIORITY");
}

/** Reads the `pattern: value` lines of an X resource file. */
function parseResources(text: string): [pattern: string, value: string][] {
  const entries: [string, string][] = [];
  let number = 0;
  for (const [joined] of text.matchAll(/(?:\\[\s\S]|[^\n\\])*\\?(?:\n|$)/g)) {
    number += joined.replace(/\n$/, "").split("\n").length;
    const line = joined.replace(/\\([\s\S])/g, (whole, next) => (next === "\n" ? "" : whole));
    if (/^\s*([#!]|$)/.test(line)) continue;
    const [, pattern, value] = /^\s*([^:]*?)\s*:[ \t]*(.*)/.exec(line) ?? [];
    const missing =
      pattern === undefined ? "colon" : !line.endsWith("\n") ? (value ? "newline" : "value") : "";
    if (missing)
      throw tclError(
        `missing ${missing} on line ${number}`,
        "TK",
        "OPTIONDB",
        missing.toUpperCase(),
      );
    const unescaped = value.replace(/\\([0-3][0-7]{2}|[n \t\\])/g, (_, code) => {
      if (code.length === 3) return String.fromCharCode(Number.parseInt(code, 8));
      return code === "n" ? "\n" : code;
    });
    entries.push([pattern, unescaped]);
  }
  return entries;
}

function readFile(app: Application, path: Value): string {
  const channel = app.call("::open", path, "r");
  try {
    app.call("::fconfigure", channel, "-encoding", "utf-8");
    return asString(app.call("::read", channel));
  } finally {
    app.call("::close", channel);
  }
}

export const optionCommand: TkModule = {
  commands: {
    option: subcommands<Application>(
      {
        add: {
          arity: [2, 3],
          usage: "pattern value ?priority?",
          run(app, [pattern, value, priority]) {
            app
              .state(OptionDatabase)
              .add(asString(pattern), asString(value), parsePriority(priority));
            return "";
          },
        },
        clear: {
          arity: [0, 0],
          usage: "",
          run(app) {
            app.state(OptionDatabase).clear();
            return "";
          },
        },
        get: {
          arity: [3, 3],
          usage: "window name class",
          run: (app, [path, name, className]) =>
            app.state(OptionDatabase).lookupFor(app.window(path))?.(
              asString(name),
              asString(className),
            ) ?? "",
        },
        readfile: {
          arity: [1, 2],
          usage: "fileName ?priority?",
          run(app, [path, level]) {
            const priority = parsePriority(level);
            for (const [pattern, value] of parseResources(readFile(app, path))) {
              app.state(OptionDatabase).add(pattern, value, priority);
            }
            return "";
          },
        },
      },
      { usage: "cmd arg ?arg ...?" },
    ),
  },
};
