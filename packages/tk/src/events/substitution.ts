import { asString } from "@tclts/core";
import { budget } from "@tclts/interp/extension";
import { EVENT_NUMBERS, type EventRecord, isButtonEvent, isKeyEvent } from "./event.ts";
import { keysymNumber } from "./keysyms.ts";

const ESCAPES: Readonly<Record<string, string>> = {
  "\n": "n",
  "\t": "t",
  "\r": "r",
  "\f": "f",
  "\v": "v",
};

/** Quotes text with backslashes, so that it is one word and stays data inside quotes or braces. */
export function quoteWord(text: string): string {
  if (text === "") return "{}";
  return text.replace(/[[\]{}$;"\\ \t-\r]|^#/g, (special) => `\\${ESCAPES[special] ?? special}`);
}

export const windowId = (id = 0): string => `0x${id.toString(16)}`;

/** What a `%` code stands for, unless it means nothing for this type of event. */
function field(code: string, event: EventRecord, scriptCount: number): string | number | false {
  const { type } = event;
  const is = (types: RegExp): boolean => types.test(type);
  const hasPointer = is(/^(Key|Button|Motion|Virtual|MouseWheel|Enter|Leave)/);
  const hasSize = is(/^(Configure|Expose|Create|Resize)/);
  const hasPosition = hasPointer || is(/^(Configure|Expose|Create|Gravity|Reparent)/);
  const isCrossing = is(/^(Enter|Leave|Focus)/);
  const isKey = isKeyEvent(type);
  switch (code) {
    case "#":
      return event.serial ?? 0;
    case "a":
      return type === "Configure" && windowId(event.above);
    case "b":
      return isButtonEvent(type) && (event.button ?? 0);
    case "c":
      return type === "Expose" && (event.count ?? 0);
    case "d":
      if (type === "Virtual") return asString(event.data ?? "");
      return isCrossing && (event.detail ?? "NotifyAncestor");
    case "f":
      return is(/^(Enter|Leave)/) && (event.focus ?? 0);
    case "h":
      return hasSize && (event.height ?? 0);
    case "i":
      return windowId(event.window.id);
    case "k":
      return isKey && (event.keycode ?? 0);
    case "m":
      return isCrossing && (event.mode ?? "NotifyNormal");
    case "o":
      return is(/^(Configure|Create|Map|Reparent)$/) && (event.override ?? 0);
    case "p":
      return is(/^Circulate/) && (event.place ?? "PlaceOnTop");
    case "s":
      if (type === "Visibility") return event.visibility ?? "VisibilityUnobscured";
      return hasPointer && (event.state ?? 0);
    case "t":
      return (hasPointer || type === "Property") && (event.time ?? 0);
    case "v":
      return 0;
    case "w":
      return hasSize && (event.width ?? 0);
    case "x":
      return hasPosition && (event.x ?? 0);
    case "y":
      return hasPosition && (event.y ?? 0);
    case "A":
      return isKey && (event.text ?? "");
    case "B":
      return is(/^(Configure|Create)/) && (event.borderWidth ?? 0);
    case "D":
      return type === "MouseWheel" && (event.delta ?? 0);
    case "E":
      return event.sendEvent ?? 0;
    case "K":
      return isKey && (event.keysym ?? false);
    case "M":
      return scriptCount;
    case "N":
      return isKey && (keysymNumber(event.keysym ?? "") ?? 0);
    case "P":
      return false;
    case "R":
      return hasPointer && windowId(event.root);
    case "S":
      return hasPointer && windowId(event.subwindow);
    case "T":
      return EVENT_NUMBERS[type];
    case "W":
      return event.window.path;
    case "X":
      return hasPointer && (event.rootX ?? 0);
    case "Y":
      return hasPointer && (event.rootY ?? 0);
    default:
      return code;
  }
}

/** Replaces the `%` codes of a binding. `scriptCount` is the number of scripts that ran before. */
export function substitute(script: string, event: EventRecord, scriptCount: number): string {
  let added = 0;
  return script.replace(/%(.)/gs, (_, code) => {
    budget.spend(1);
    const value = field(code, event, scriptCount);
    const word = value === false ? "??" : quoteWord(`${value}`);
    added += word.length;
    budget.checkSize(added);
    return word;
  });
}
