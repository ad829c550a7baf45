import { asList, asString, toInteger, type Value } from "@tclts/core";
import { type CommandTable, type Task, tclError } from "@tclts/interp/extension";
import { withParameters } from "../../core/helper.ts";
import {
  type Accessibility,
  type Application,
  helper,
  option,
  type TkModule,
  types,
} from "../../toolkit/index.ts";
import { clamp } from "../../widgets/numbers.ts";
import { Control, control, enabled, wheelBindings } from "../control.ts";
import { contains } from "../style/boxes.ts";
import { Themes } from "../style/themes.ts";
import { defineThemed, listType, type ThemedWidget } from "../widget.ts";
import { Entry, entryOptions, settableCommands } from "./entry.ts";
import { entryBindings, pressText } from "./entry-bindings.ts";

/** An entry with a list of values to offer. */
export class ValuesEntry<
  Specs extends typeof entryOptions & { values: typeof valuesOption },
> extends Entry<Specs> {
  /** The value chosen last, which tells equal ones apart. */
  chosen = -1;

  get values(): readonly Value[] {
    return (this.options as { values: readonly Value[] }).values;
  }

  /** The index of the text among the values, or -1. */
  get current(): number {
    const isText = (value: Value | undefined): boolean =>
      value !== undefined && asString(value) === this.line.text;
    return isText(this.values[this.chosen]) ? this.chosen : this.values.findIndex(isText);
  }
}

export const valuesOption = option(listType);

const options = {
  height: option(types.string, "10"),
  postCommand: option(types.value),
  values: valuesOption,
  ...entryOptions,
};

class Combobox extends ValuesEntry<typeof options> {
  *choose(given: Value): Task {
    const [word, { values }] = [asString(given), this];
    const isEnd = word !== "" && "end".startsWith(word);
    const index = isEnd ? values.length - 1 : Number(toInteger(given));
    if (Number.isNaN(index))
      throw tclError(`Incorrect index ${word}`, "TTK", "COMBOBOX", "IDX_VALUE");
    if (values[index] === undefined) {
      const message = isEnd ? 'index "end" out of range' : `Index ${word} out of range`;
      throw tclError(message, "TTK", "COMBOBOX", "IDX_RANGE");
    }
    this.chosen = index;
    return yield* this.setValue(asString(values[index]));
  }

  protected override describe(): Accessibility {
    const expanded = this.app.windows.get(popdownOf(this.path))?.mapped ?? false;
    return { ...super.describe(), role: "combobox", haspopup: "listbox", expanded };
  }
}

/** How many values one call passes to the list. */
const BATCH = 1000;

// Scripts reach into the list by these names, to set its font or bindings.
const popdownOf = (path: string): string => `${path}.popdown`;
const listOf = (path: string): string => `${path}.popdown.f.l`;

const ownerOf = (app: Application, part: string): Control =>
  new Control(app, part.replace(/\.popdown(\.f\.l)?$/, ""));

function makePopdown({ app, path }: Control): string {
  const [top, list] = [popdownOf(path), listOf(path)];
  if (app.windows.has(top)) return top;
  const [frame, bar] = [`${top}.f`, `${top}.f.sb`];
  app.call("toplevel", top, "-class", "ComboboxPopdown");
  app.call("wm", "withdraw", top);
  app.call("wm", "overrideredirect", top, 1);
  app.call("ttk::frame", frame, "-style", "ComboboxPopdownFrame", "-padding", 1);
  app.call("ttk::scrollbar", bar, "-command", app.call("list", list, "yview"));
  app.call("listbox", list, "-exportselection", 0, "-activestyle", "none", "-width", 1);
  app.call(
    list,
    "configure",
    "-yscrollcommand",
    app.call("list", bar, "set"),
    "-borderwidth",
    0,
    "-highlightthickness",
    0,
  );
  app.call("bindtags", list, app.call("list", list, "ComboboxListbox", "Listbox", top, "all"));
  app.call("grid", list, bar, "-sticky", "nsew");
  app.call("grid", "columnconfigure", frame, 0, "-weight", 1);
  app.call("grid", "rowconfigure", frame, 0, "-weight", 1);
  app.call("pack", frame, "-fill", "both", "-expand", 1);
  return top;
}

/** Gives the list the theme's colours, except for those that a script has chosen. */
function colorList({ app, path }: Control, box: ThemedWidget): void {
  const list = listOf(path);
  const applied = app.state(ListColors).of(app.window(list));
  const styleOptions = {
    "-background": "-fieldbackground",
    "-foreground": "-foreground",
    "-selectbackground": "-selectbackground",
    "-selectforeground": "-selectforeground",
  };
  for (const [name, source] of Object.entries(styleOptions)) {
    const [, , , initial, present] = asList(app.call(list, "configure", name)).map(asString);
    const color = box.layout.lookOf(0, () => undefined).color(source, "");
    if (color === "" || present !== (applied[name] ?? initial)) continue;
    app.call(list, "configure", name, color);
    applied[name] = color;
  }
}

class ListColors {
  private readonly applied = new WeakMap<object, Record<string, string>>();

  of(list: object): Record<string, string> {
    if (!this.applied.has(list)) this.applied.set(list, {});
    return this.applied.get(list) as Record<string, string>;
  }
}

function highlight(list: Control, index: Value): void {
  list.ask("selection", "clear", 0, "end");
  list.ask("selection", "set", index);
  list.ask("activate", index);
}

function* post(box: Control): Task<void> {
  const { app, path } = box;
  yield app.engine.evaluateGlobal(box.option("-postcommand"));
  if (!box.exists) return;
  const [top, list] = [makePopdown(box), new Control(app, listOf(path))];
  const widget = app.window(path).widget as ThemedWidget;
  const values = asList(box.option("-values"));
  const rows = Math.min(values.length, Number(box.option("-height")) || values.length);
  const current = Math.max(0, Number(box.ask("current")));
  if (app.state(Themes).current.isFlat) colorList(box, widget);
  list.ask("delete", 0, "end");
  for (let at = 0; at < values.length; at += BATCH)
    list.ask("insert", "end", ...values.slice(at, at + BATCH));
  list.ask("configure", "-height", rows);
  highlight(list, current);
  app.call("grid", rows < values.length ? "configure" : "remove", `${top}.f.sb`);
  yield app.invoke("update", "idletasks");
  if (!list.exists) return;

  const [left = 0, down = 0, wider = 0, taller = 0] = asList(widget.look.text("-postoffset")).map(
    (word) => app.screen.pixels(word),
  );
  const { rootX, rootY, width, height } = widget.window;
  const tall = app.window(top).requestedHeight;
  const { screen } = app;
  const below = rootY + down + height + taller;
  const above = rootY + down - tall;
  const y = below + tall > screen.top + screen.height && above >= screen.top ? above : below;
  app.call("wm", "geometry", top, `${Math.max(1, width + wider)}x${tall}+${rootX + left}+${y}`);
  app.call("wm", "deiconify", top);
  app.call("raise", top);
  yield app.invoke("update", "idletasks");
  if (!list.exists) return;
  list.ask("see", current);
  box.ask("state", "pressed");
  app.call("ttk::globalGrab", top);
  app.call("focus", "-force", list.path);
}

function unpost(box: Control): void {
  const top = popdownOf(box.path);
  if (!box.app.windows.has(top)) return;
  box.app.call("ttk::releaseGrab", top);
  box.app.call("wm", "withdraw", top);
  box.ask("state", "!pressed");
}

function* selectValue(box: Control, index: Value): Task<void> {
  yield box.act("current", index);
  if (!box.exists) return;
  box.ask("selection", "range", 0, "end");
  box.ask("icursor", "end");
  box.announce("ComboboxSelected");
}

function* acceptHighlighted(app: Application, list: string): Task<void> {
  const box = ownerOf(app, list);
  const [index] = asList(app.call(list, "curselection"));
  unpost(box);
  if (index !== undefined) yield* selectValue(box, index);
}

const helpers: CommandTable<Application> = {
  "ttk::combobox::PopdownWindow": withParameters("cb", control("", makePopdown)),
  "ttk::combobox::Post": withParameters("cb", enabled("", post)),
  "ttk::combobox::Unpost": withParameters("cb", control("", unpost)),
  "ttk::combobox::SelectEntry": withParameters("cb index", control("index", selectValue)),
  "ttk::combobox::Press": helper("mode w x y", function* (app, mode, path, x, y) {
    const box = new Control(app, path);
    if (!box.exists || box.isDisabled) return;
    box.focus();
    const isInText = !box.is("readonly") && box.ask("identify", x, y).endsWith("textarea");
    box.publish("combobox", { entryPress: Number(isInText) });
    if (!isInText) {
      box.press();
      yield app.invoke("ttk::combobox::Post", path);
    } else if (mode === "s") app.call("ttk::entry::ExtendTo", path, `@${x}`);
    else pressText(box, x, mode === "2" ? "word" : mode === "3" ? "line" : "char");
  }),
  "ttk::combobox::Scroll": withParameters(
    "cb dir",
    enabled("dir", function* (box, steps) {
      const [current, { length }] = [Number(box.ask("current")), asList(box.option("-values"))];
      const index = clamp(current + Number(steps), 0, length - 1);
      if (length > 0 && index !== current) yield* selectValue(box, index);
    }),
  ),
  "ttk::combobox::LBSelected": helper("lb", acceptHighlighted),
  "ttk::combobox::LBCancel": helper("lb", (app, list) => unpost(ownerOf(app, list))),
  "ttk::combobox::LBHover": control("x y", (list, x, y) => highlight(list, `@${x},${y}`)),
  "ttk::combobox::LBTab": helper("lb dir", function* (app, list, direction): Task<void> {
    const { path } = ownerOf(app, list);
    yield* acceptHighlighted(app, list);
    if (!app.windows.has(path)) return;
    const next = yield app.invoke(direction === "next" ? "tk_focusNext" : "tk_focusPrev", path);
    yield app.invoke("tk::TabToWindow", next as Value);
  }),
  "ttk::combobox::PressOutside": helper("w X Y", (app, top, x, y) => {
    const { rootX, rootY, width, height } = app.window(top);
    if (!contains({ x: rootX, y: rootY, width, height }, Number(x), Number(y)))
      unpost(ownerOf(app, top));
  }),
};

export const combobox = defineThemed({
  command: "ttk::combobox",
  className: "TCombobox",
  options,
  type: Combobox,
  order:
    "bbox cget configure current delete get icursor identify index insert instate selection state set validate xview",
  subcommands: {
    ...settableCommands,
    current: {
      arity: [0, 1],
      usage: "?newIndex?",
      *task(box, [index]) {
        return index === undefined ? box.current : yield* box.choose(index);
      },
    },
  },
  bindings: {
    ...entryBindings,
    "<Down>": "ttk::combobox::Post %W",
    "<1>": 'ttk::combobox::Press "" %W %x %y',
    "<Shift-1>": "ttk::combobox::Press s %W %x %y",
    "<Double-1>": "ttk::combobox::Press 2 %W %x %y",
    "<Triple-1>": "ttk::combobox::Press 3 %W %x %y",
    ...wheelBindings((steps) => `ttk::combobox::Scroll %W ${steps}`),
  },
  helpers,
});

export const comboboxPopdown: TkModule = {
  bindings: {
    ComboboxListbox: {
      "<ButtonRelease-1>": "ttk::combobox::LBSelected %W",
      "<Return>": "ttk::combobox::LBSelected %W",
      "<Escape>": "ttk::combobox::LBCancel %W; break",
      "<Tab>": "ttk::combobox::LBTab %W next; break",
      "<<PrevWindow>>": "ttk::combobox::LBTab %W prev; break",
      "<Motion>": "ttk::combobox::LBHover %W %x %y",
    },
    ComboboxPopdown: { "<Button>": "ttk::combobox::PressOutside %W %X %Y" },
  },
};
