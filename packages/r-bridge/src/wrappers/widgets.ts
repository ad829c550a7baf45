// The constructors of widgets.
import type { Argument } from "../calls/arguments.ts";
import { Call } from "../calls/call.ts";
import type { Session } from "../session.ts";
import { checkString, isPlainObject } from "../values/checks.ts";
import type { TkWin } from "../windows/window.ts";
import { fromTable } from "./table.ts";
import type { WidgetOptions } from "./widget-options.ts";

export const CONSTRUCTORS = {
  tkbutton: "button",
  tkcanvas: "canvas",
  tkcheckbutton: "checkbutton",
  tkentry: "entry",
  tkframe: "frame",
  tklabel: "label",
  tklistbox: "listbox",
  tkmenu: "menu",
  tkmenubutton: "menubutton",
  tkmessage: "message",
  tkradiobutton: "radiobutton",
  tkscale: "scale",
  tkscrollbar: "scrollbar",
  tktext: "text",
  ttkbutton: "ttk::button",
  ttkcheckbutton: "ttk::checkbutton",
  ttkcombobox: "ttk::combobox",
  ttkentry: "ttk::entry",
  ttkframe: "ttk::frame",
  ttklabel: "ttk::label",
  ttklabelframe: "ttk::labelframe",
  ttkmenubutton: "ttk::menubutton",
  ttknotebook: "ttk::notebook",
  ttkpanedwindow: "ttk::panedwindow",
  ttkprogressbar: "ttk::progressbar",
  ttkradiobutton: "ttk::radiobutton",
  ttkscale: "ttk::scale",
  ttkscrollbar: "ttk::scrollbar",
  ttkseparator: "ttk::separator",
  ttksizegrip: "ttk::sizegrip",
  ttkspinbox: "ttk::spinbox",
  ttktreeview: "ttk::treeview",
} as const;

type Constructor<Options> = (parent: TkWin, options?: Options) => TkWin<Options>;
type ToplevelOptions = WidgetOptions["toplevel"];

export type WidgetApi = {
  readonly [Name in keyof typeof CONSTRUCTORS]: Constructor<
    WidgetOptions[(typeof CONSTRUCTORS)[Name]]
  >;
} & {
  /** Makes a widget with any Tcl command that takes a path name, such as `spinbox`. */
  tkwidget(parent: TkWin, type: string, ...args: Argument[]): TkWin;
  /** Makes a window of its own, under the root unless a parent is given. */
  tktoplevel(options?: ToplevelOptions): TkWin<ToplevelOptions>;
  tktoplevel(parent: TkWin, options?: ToplevelOptions): TkWin<ToplevelOptions>;
};

export function widgetApi(session: Session): WidgetApi {
  const { windows } = session;

  function create(parent: TkWin, type: string, args: readonly unknown[], supplied = 1): TkWin {
    windows.requireTk();
    const window = windows.createChild(parent);
    const given = args.at(-1) === undefined ? args.slice(0, -1) : args;
    try {
      new Call(session, [type, window, ...given], supplied).run();
      return window;
    } catch (error) {
      windows.forget(window);
      throw error;
    }
  }

  function constructorOf(type: string) {
    return (parent: TkWin, ...args: unknown[]) => create(parent, type, args);
  }

  return {
    ...fromTable(CONSTRUCTORS, constructorOf),
    tkwidget: (parent, type, ...args) => create(parent, checkString(type, "type"), args, 0),
    tktoplevel(...args: unknown[]) {
      const hasParent = args[0] !== undefined && !isPlainObject(args[0]);
      if (hasParent) return create(args[0] as TkWin, "toplevel", args.slice(1));
      return create(windows.root, "toplevel", args, 2);
    },
  } as WidgetApi;
}
