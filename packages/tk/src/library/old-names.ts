// For programs that use the names which Tk's private commands and variables had before 8.4.
import { asList, asString, globMatch } from "@tclts/core";
import { tclError } from "@tclts/interp/extension";
import { helper } from "../core/helper.ts";
import type { TkModule } from "../core/module.ts";

/** How the names of the commands begin, after `tk` then and `tk::` now. */
const FAMILIES =
  /^tk(Button|CancelRepeat|CheckRadio|Console|Darken|Entry|EventMotif|FDGet|FirstMenu|Focus|GenerateMenu|IconList|Listbox|Mb|Menu|MessageBox|MotifFDialog|PostOverPoint|RecolorTree|RestoreOldGrab|SaveGrabInfo|Scale|ScreenChanged|Scroll|TabToWindow|TearOffMenu|Text|Traverse)\w*$/;

const VARIABLES: Readonly<Record<string, string>> = {
  histNum: "HistNum",
  tkFocusIn: "FocusIn",
  tkFocusOut: "FocusOut",
  tkPalette: "Palette",
  tkPriv: "Priv",
  tkPrivMsgBox: "PrivMsgBox",
};

export const oldNames: TkModule = {
  commands: {
    "tk::unsupported::ExposePrivateCommand": helper("cmd", (app, pattern) => {
      const present = asList(app.call("info", "commands", "::tk::*")).map((name) =>
        asString(name).replace("::tk::", "tk"),
      );
      // As in Tk, a name is accepted even if its command is gone.
      const names = [...new Set([pattern, ...present])].filter(
        (name) => FAMILIES.test(name) && globMatch(pattern, name),
      );
      if (names.length === 0)
        throw tclError(`No compatibility support for [${pattern}]`, "TK", "EXPOSE_PRIVATE_COMMAND");
      for (const name of names) app.call("interp", "alias", "", name, "", `::tk::${name.slice(2)}`);
    }),
    "tk::unsupported::ExposePrivateVariable": helper("var", (app, pattern) => {
      const names = Object.keys(VARIABLES).filter((name) => globMatch(pattern, name));
      if (names.length === 0)
        throw tclError(`No compatibility support for $${pattern}`, "TK", "EXPOSE_PRIVATE_VARIABLE");
      for (const name of names) app.call("upvar", "#0", `::tk::${VARIABLES[name]}`, name);
    }),
    // Tk has kept these two without any effect since menus have found their own order.
    tk_bindForTraversal: helper("?arg ...?", () => ""),
    tk_menuBar: helper("?arg ...?", () => ""),
  },
};
