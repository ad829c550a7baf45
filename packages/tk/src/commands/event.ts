import { asBoolean, asInt, asString, TclList, toInteger, type Value } from "@tclts/core";
import { choose, subcommands, type Task, tclError } from "@tclts/interp/extension";
import type { Application } from "../core/application.ts";
import type { TkModule } from "../core/module.ts";
import type { TkEvent, TkWindow } from "../core/window.ts";
import { ALT, CONTROL, isButtonEvent, isKeyEvent, LOCK, SHIFT } from "../events/event.ts";
import { canonicalKeysym, findKey, keysymOfKey, keyText } from "../events/keysyms.ts";
import { parsePattern, parseSequence, type Sequence } from "../events/sequence.ts";

type Reader = (value: Value, app: Application) => Value;

const POINTER = /^(Key|Button|Motion|Virtual|MouseWheel|Enter|Leave)/;
const POSITION =
  /^(Key|Button|Motion|Virtual|MouseWheel|Enter|Leave|Expose|Create|Configure$|Gravity|Reparent)/;
const CROSSING = /^(Enter|Leave|Focus)/;
const SIZED = /^(Expose|Create|Configure$)/;
const ANY = /./;

const pixels: Reader = (value, { screen }) => screen.pixels(value);
const flag: Reader = (value) => Number(asBoolean(value));
const time: Reader = (value, { events }) =>
  asString(value) === "current" ? events.now : asInt(value);
const id: Reader = (value, app) => windowByNameOrId(app, value).id;

function keyword(option: string, prefix: string, names: string): (value: Value) => string {
  const choices = names.split(" ").map((name) => prefix + name);
  return (value) => {
    const word = asString(value);
    if (choices.includes(word)) return word;
    const list = `${choices.slice(0, -1).join(", ")}, or ${choices.at(-1)}`;
    throw tclError(`bad ${option} value "${word}": must be ${list}`, "TK", "LOOKUP", option, word);
  };
}

function keysym(value: Value): string {
  const name = canonicalKeysym(asString(value));
  if (name) return name;
  throw tclError(`unknown keysym "${asString(value)}"`, "TK", "LOOKUP", "KEYSYM", value);
}

const visibility = keyword("-state", "Visibility", "Unobscured PartiallyObscured FullyObscured");

/** For each option of `event generate`: the field it sets, the events that take it, its reader. */
const FIELDS: Readonly<Record<string, [string, RegExp, Reader]>> = {
  "-when": ["when", ANY, keyword("-when", "", "now head mark tail")],
  "-above": ["above", /^Configure$/, id],
  "-borderwidth": ["borderWidth", /^(Create|Configure)$/, pixels],
  "-button": ["button", /^Button/, asInt],
  "-count": ["count", /^Expose/, asInt],
  "-data": ["data", /^Virtual/, (value) => value],
  "-delta": ["delta", /^MouseWheel/, asInt],
  "-detail": [
    "detail",
    CROSSING,
    keyword(
      "-detail",
      "Notify",
      "Ancestor Virtual Inferior Nonlinear NonlinearVirtual Pointer PointerRoot DetailNone",
    ),
  ],
  "-focus": ["focus", /^(Enter|Leave)/, flag],
  "-height": ["height", SIZED, pixels],
  "-keycode": ["keycode", /^Key/, asInt],
  "-keysym": ["keysym", /^Key/, keysym],
  "-mode": ["mode", CROSSING, keyword("-mode", "Notify", "Normal Grab Ungrab WhileGrabbed")],
  "-override": ["override", /^(Create|Map|Reparent|Configure)$/, flag],
  "-place": ["place", /^Circulate$/, keyword("-place", "PlaceOn", "Top Bottom")],
  "-root": ["root", POINTER, id],
  "-rootx": ["rootX", POINTER, pixels],
  "-rooty": ["rootY", POINTER, pixels],
  "-sendevent": ["sendEvent", ANY, flag],
  "-serial": ["serial", ANY, asInt],
  "-state": ["state", POINTER, asInt],
  "-subwindow": ["subwindow", POINTER, id],
  "-time": ["time", new RegExp(`${POINTER.source}|Property`), time],
  "-warp": ["warp", /^(Key|Button|Motion|Virtual|MouseWheel)/, flag],
  "-width": ["width", SIZED, pixels],
  "-window": ["subject", /^(Create|Destroy|Unmap|Map|Reparent|Configure|Gravity|Circulate)$/, id],
  "-x": ["x", POSITION, pixels],
  "-y": ["y", POSITION, pixels],
};

function windowByNameOrId(app: Application, value: Value): TkWindow {
  const text = asString(value);
  if (text.startsWith(".")) return app.window(text);
  const window = app.windowsById.get(Number(toInteger(value)));
  if (window) return window;
  throw tclError(`bad window name/identifier "${text}"`, "TK", "LOOKUP", "WINDOW_ID", text);
}

/** Works out the key, the keysym and the text from whichever was given, as a keyboard would. */
function completeKey(event: TkEvent): void {
  let state = event.state ?? 0;
  if (event.keysym && event.keycode === undefined) {
    const [keycode, shifted] = findKey(event.keysym);
    event.keycode = keycode;
    if (shifted) state |= SHIFT;
  }
  const keycode = event.keycode ?? 0;
  const isLocked = (state & LOCK) !== 0 && /^[a-z]$/.test(keysymOfKey(keycode, false) ?? "");
  event.state = state;
  event.keysym = keysymOfKey(keycode, (state & SHIFT) !== 0 || isLocked) ?? event.keysym;
  event.text = keyText(event.keysym ?? "", (state & CONTROL) !== 0);
}

function* generate(app: Application, [target, description, ...args]: Value[]): Task {
  const isScreen = asString(target) === "";
  const window = isScreen ? app.root : windowByNameOrId(app, target);
  const text = asString(description);
  const [{ type, modifiers, detail, count }, rest] = parsePattern(text);
  if (count > 1) {
    throw tclError(
      "Double, Triple, or Quadruple modifier not allowed",
      "TK",
      "EVENT",
      "BAD_MODIFIER",
    );
  }
  if (rest !== "")
    throw tclError("only one event specification allowed", "TK", "EVENT", "MULTIPLE");
  const state = (modifiers & 0xffff) | (modifiers & 0x30000 ? ALT : 0);
  const fields: Record<string, Value | undefined> = {};
  if (type === "Virtual") fields.name = detail;
  else if (isButtonEvent(type)) fields.button = Number(detail);
  else if (detail !== "") fields.keysym = detail;
  for (let index = 0; index < args.length; index += 2) {
    const option = choose(args[index], Object.keys(FIELDS));
    const value = args[index + 1];
    if (value === undefined) {
      throw tclError(
        `value for "${asString(args[index])}" missing`,
        "TK",
        "EVENT",
        "MISSING_VALUE",
      );
    }
    const isVisibility = option === "-state" && type === "Visibility";
    const [field, types, read] = isVisibility ? ["visibility", ANY, visibility] : FIELDS[option];
    if (types.test(type) || field !== "state") fields[field] = read(value, app);
    if (field === "keysym") fields.keycode = undefined;
    if (!types.test(type)) {
      const message = `${text} event doesn't accept "${asString(args[index])}" option`;
      throw tclError(message, "TK", "EVENT", "BAD_OPTION");
    }
  }
  const { when = "now", warp, subject, ...given } = fields;
  const event: TkEvent = { type, window, state, ...given };
  const [left, top] = isScreen ? [0, 0] : [window.rootX, window.rootY];
  event.rootX ??= event.x === undefined ? -1 : left + event.x;
  event.rootY ??= event.y === undefined ? -1 : top + event.y;
  if (isKeyEvent(type)) completeKey(event);
  if (warp && (isScreen || window.mapped))
    app.pointer.warp(left + (event.x ?? 0), top + (event.y ?? 0));
  if (isScreen || !window.realized || (subject ?? window.id) !== window.id) return "";
  if (when !== "now") app.events.post(event, when as "head" | "mark" | "tail");
  else if (type === "Destroy") yield* window.destroy();
  else yield* app.events.dispatch(event);
  return "";
}

function virtualName(value: Value): string {
  const name = /^<<(.+)>>$/s.exec(asString(value))?.[1];
  if (name !== undefined) return name;
  const message = `virtual event "${asString(value)}" is badly formed`;
  throw tclError(message, "TK", "EVENT", "VIRTUAL", "MALFORMED");
}

function physicalSequence(value: Value): Sequence {
  const sequence = parseSequence(asString(value));
  if (sequence.patterns[0].type !== "Virtual") return sequence;
  const message = "virtual event not allowed in definition of another virtual event";
  throw tclError(message, "TK", "EVENT", "VIRTUAL", "INNER");
}

export const eventCommand: TkModule = {
  commands: {
    event: subcommands<Application>(
      {
        add: {
          arity: [2, Infinity],
          usage: "virtual sequence ?sequence ...?",
          run({ events }, [virtual, ...sequences]) {
            const { definitions } = events.virtual;
            const name = virtualName(virtual);
            for (const given of sequences) {
              const [old, added] = [definitions.get(name) ?? [], physicalSequence(given)];
              if (!old.some(({ text }) => text === added.text))
                definitions.set(name, [...old, added]);
            }
            return "";
          },
        },
        delete: {
          arity: [1, Infinity],
          usage: "virtual ?sequence ...?",
          run({ events }, [virtual, ...sequences]) {
            const { definitions } = events.virtual;
            const name = virtualName(virtual);
            const old = definitions.get(name);
            if (!old) return "";
            const gone = sequences.map((given) => physicalSequence(given).text);
            const kept = old.filter(({ text }) => gone.length > 0 && !gone.includes(text));
            if (kept.length > 0) definitions.set(name, kept);
            else definitions.delete(name);
            return "";
          },
        },
        generate: {
          arity: [2, Infinity],
          usage: "window event ?-option value ...?",
          task: generate,
        },
        info: {
          arity: [0, 1],
          usage: "?virtual?",
          run({ events }, [virtual]) {
            const { definitions } = events.virtual;
            if (virtual === undefined)
              return new TclList([...definitions.keys()].map((name) => `<<${name}>>`));
            return new TclList(
              definitions.get(virtualName(virtual))?.map(({ text }) => text) ?? [],
            );
          },
        },
      },
      { usage: "option ?arg?" },
    ),
  },
};
