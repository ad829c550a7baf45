// The files of `$tk_library`. Tk is built in, so these are only what programs read from there.
import type { Application } from "../core/application.ts";
import { helper } from "../core/helper.ts";
import type { TkModule } from "../core/module.ts";
import { bitmapFiles } from "../image/builtin-bitmaps.ts";
import { logoFiles } from "../image/logos.ts";
import { VERSION } from "../version.ts";
import { ICON_LIST } from "./icon-list.ts";
import { MEGAWIDGET } from "./megawidget.ts";

/** The classes that are defined on first use, and their files. */
const CLASSES = {
  Megawidget: "megawidget",
  MegawidgetClass: "megawidget",
  SimpleWidget: "megawidget",
  FocusableWidget: "megawidget",
  IconList: "iconlist",
};

const builtIn = (what: string, name: string): string =>
  `# ${what} are built in, and there is nothing to load.\npackage require ${name}\n`;

/** Tablelist and Scrollutil read the numbers out of this text, by the words before them. */
const FONTS = `# Gives the standard fonts their usual dimensions. The fixed one takes the place of courier.
apply {{} {
    set size 10
    set ttsize 9
    set capsize 12
    set fixedsize 10
    foreach name {Default Text Heading Icon Menu} {font configure Tk\${name}Font -size $size}
    foreach name {Tooltip SmallCaption} {font configure Tk\${name}Font -size $ttsize}
    font configure TkCaptionFont -size $capsize
    font configure TkFixedFont -size $fixedsize
}}
`;

const ENGLISH = `# The dialogs are in English. A catalog for another language sets their texts like this.
namespace eval ::tk {::msgcat::mcset en &OK &OK}
`;

function setup({ engine }: Application): void {
  const folder = engine.addLibraryFolder(`tk${VERSION}`, {
    "tk.tcl": builtIn("Tk's bindings and dialogs", "Tk"),
    "megawidget.tcl": MEGAWIDGET,
    "iconlist.tcl": ICON_LIST,
    "msgs/en.msg": ENGLISH,
    "ttk/fonts.tcl": FONTS,
    "ttk/ttk.tcl": builtIn("The themed widgets", "Ttk"),
    ...logoFiles("images"),
    ...bitmapFiles("demos/images"),
  });
  for (const [name, file] of Object.entries(CLASSES))
    engine.setVar(`::auto_index(::tk::${name})`, `source ${folder}/${file}.tcl`);
  engine.setVar("tk_library", folder);
  engine.setVar("::ttk::library", `${folder}/ttk`);
  engine.now(() => engine.invokeGlobal(["::lappend", "::auto_path", folder, `${folder}/ttk`]));
}

export const folder: TkModule = {
  commands: {
    "tk::SourceLibFile": helper("file", function* (app, name) {
      const path = `${app.engine.getVar("tk_library")}/${name}.tcl`;
      return yield app.invoke("namespace", "inscope", "::", "source", path);
    }),
  },
  setup,
};
