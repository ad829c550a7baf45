// The `selection` and `clipboard` commands.
import { asString, formatList, type Value } from "@tclts/core";
import {
  addErrorInfo,
  type CommandSpec,
  choose,
  subcommands,
  type Task,
  tclError,
  wrongArgs,
} from "@tclts/interp/extension";
import type { Application } from "../core/application.ts";
import type { TkModule } from "../core/module.ts";
import type { TkWindow } from "../core/window.ts";

/** How many characters a handler is asked for at a time. */
const CHUNK = 4000;
const STANDARD_TYPES = ["MULTIPLE", "TARGETS", "TIMESTAMP", "TK_APPLICATION", "TK_WINDOW"];

/** The scripts of `selection handle`: by window, then by selection, then by type. */
class Handlers {
  readonly byWindow = new Map<TkWindow, Map<string, Map<string, string>>>();

  of(window: TkWindow): Map<string, Map<string, string>> {
    const known = this.byWindow.get(window);
    if (known) return known;
    const byName = new Map<string, Map<string, string>>();
    this.byWindow.set(window, byName);
    window.on("Destroy", () => this.byWindow.delete(window));
    return byName;
  }
}

type Options = Record<string, string | undefined>;

/** A subcommand with leading options, then between `least` and `most` other arguments. */
function withOptions(
  command: string,
  options: string[],
  [least, most]: [number, number],
  usage: string,
  run: (app: Application, options: Options, args: string[]) => Task<Value> | Value,
): CommandSpec<Application> {
  return {
    arity: [0, Infinity],
    usage,
    *task(app, given, name) {
      const args = given.map(asString);
      const found: Options = {};
      const keepsLast = command === "CLIPBOARD" ? least : 0;
      while (args.length > keepsLast && args[0].startsWith("-")) {
        const [option, value] = args.splice(0, args[0] === "--" && keepsLast ? 1 : 2);
        if (option === "--" && keepsLast) break;
        if (value === undefined)
          throw tclError(`value for "${option}" missing`, "TK", command, "VALUE");
        found[choose(option, options).slice(1)] = value;
      }
      if (args.length < least || args.length > most) throw wrongArgs(name, usage);
      if (found.displayof !== undefined) app.window(found.displayof);
      const result = run(app, found, args);
      return typeof result === "object" && "next" in result ? yield* result : result;
    },
  };
}

function* askHandler({ engine }: Application, script: string): Task<string | undefined> {
  let text = "";
  try {
    for (;;) {
      const chunk = `${yield engine.evaluateGlobal(`${script} ${text.length} ${CHUNK}`)}`.slice(
        0,
        CHUNK,
      );
      text += chunk;
      if (chunk.length < CHUNK) break;
    }
  } catch (thrown) {
    engine.backgroundError(addErrorInfo(engine.caught(thrown), "(command handling selection)"));
    return undefined;
  }
  return text;
}

export function* getSelection(app: Application, name: string, type = "STRING"): Task<Value> {
  const { owners, clipboard, holdsClipboard } = app.selection;
  const owner = owners.get(name);
  if (owner) {
    const stored = name === "CLIPBOARD" && holdsClipboard ? clipboard : undefined;
    const scripts = stored ? undefined : app.state(Handlers).byWindow.get(owner.window)?.get(name);
    const types = [...((stored ?? scripts)?.keys() ?? []), ...(owner.text ? ["STRING"] : [])];
    if (types.includes("STRING")) types.push("UTF8_STRING");
    const offered = (key: string) => stored?.has(key) || scripts?.has(key);
    const key = type === "UTF8_STRING" && !offered(type) ? "STRING" : type;
    const script = scripts?.get(key);
    const standard: Options = {
      TARGETS: formatList([...STANDARD_TYPES, ...new Set(types.reverse())]),
      TIMESTAMP: "0x0",
      TK_APPLICATION: app.name,
      TK_WINDOW: owner.window.path,
    };
    const own = () =>
      key === "STRING" ? owner.text?.() : new Map(Object.entries(standard)).get(key);
    const text =
      script === undefined ? (stored?.get(key)?.text ?? own()) : yield* askHandler(app, script);
    if (text !== undefined) return text;
  }
  throw tclError(
    `${name} selection doesn't exist or form "${type}" not defined`,
    "TK",
    "SELECTION",
    "NONE",
  );
}

const ANY_OPTIONS = "?-option value ...?";

const selection = subcommands<Application>({
  clear: withOptions(
    "SELECTION",
    ["-displayof", "-selection"],
    [0, 1],
    ANY_OPTIONS,
    (app, options, [path]) => {
      if (path !== undefined) app.window(path);
      app.selection.clear(options.selection);
      return "";
    },
  ),
  get: withOptions(
    "SELECTION",
    ["-displayof", "-selection", "-type"],
    [0, 1],
    ANY_OPTIONS,
    (app, options, [type]) =>
      getSelection(app, options.selection ?? "PRIMARY", type ?? options.type),
  ),
  handle: withOptions(
    "SELECTION",
    ["-format", "-selection", "-type"],
    [2, 4],
    `${ANY_OPTIONS} window command`,
    (
      app,
      { selection: name = "PRIMARY", type: typeOption = "STRING" },
      [path, script, type = typeOption],
    ) => {
      const window = app.window(path);
      const byName = app.state(Handlers).of(window);
      const byType = byName.get(name) ?? new Map<string, string>();
      byName.set(name, byType);
      if (script === "") byType.delete(type);
      else byType.set(type, script);
      return "";
    },
  ),
  own: withOptions(
    "SELECTION",
    ["-command", "-displayof", "-selection"],
    [0, 1],
    `${ANY_OPTIONS} ?window?`,
    (app, { command, selection: name = "PRIMARY" }, [path]) => {
      const owner = app.selection.owners.get(name);
      if (path === undefined) {
        return name === "CLIPBOARD" && app.selection.holdsClipboard
          ? ""
          : (owner?.window.path ?? "");
      }
      const window = app.window(path);
      const lost = command === undefined ? undefined : () => runLostCommand(app, command);
      app.selection.own(
        { window, lost, text: owner?.window === window ? owner.text : undefined },
        name,
      );
      return "";
    },
  ),
});

function runLostCommand({ engine }: Application, script: string): void {
  try {
    engine.now(() => engine.evaluateGlobal(script));
  } catch (thrown) {
    engine.backgroundError(engine.caught(thrown));
  }
}

const clipboard = subcommands<Application>({
  append: withOptions(
    "CLIPBOARD",
    ["-displayof", "-format", "-type"],
    [1, 1],
    `${ANY_OPTIONS} data`,
    (app, { type = "STRING", format = "STRING" }, [text]) => {
      const current = app.selection.holdsClipboard
        ? app.selection.clipboard.get(type)?.format
        : undefined;
      if ((current ?? format) !== format) {
        const message = `format "${format}" does not match current format "${current}" for ${type}`;
        throw tclError(message, "TK", "CLIPBOARD", "FORMAT_MISMATCH");
      }
      app.selection.appendClipboard(text, type, format);
      return "";
    },
  ),
  clear: {
    arity: [0, 2],
    usage: "?-displayof window?",
    run(app, [option, path], name) {
      if (option !== undefined) {
        if (path === undefined) throw wrongArgs(name, "?-displayof window?");
        choose(option, ["-displayof"]);
        app.window(path);
      }
      app.selection.clearClipboard();
      return "";
    },
  },
  get: withOptions(
    "CLIPBOARD",
    ["-displayof", "-type"],
    [0, 1],
    ANY_OPTIONS,
    (app, options, [type]) => getSelection(app, "CLIPBOARD", type ?? options.type),
  ),
});

export const selectionCommands: TkModule = { commands: { selection, clipboard } };
