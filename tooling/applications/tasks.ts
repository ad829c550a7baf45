// Debian's Tk applications, each with its main task.
import type { User } from "./user.ts";
import type { Workspace } from "./workspace.ts";

export interface Application {
  debianPackage: string;
  /** The program and its arguments. */
  words: readonly string[];
  prepare?(workspace: Workspace): void;
  /** Throws unless the task gets done. */
  use(user: User, workspace: Workspace): Promise<void>;
}

const gitk: Application = {
  debianPackage: "gitk",
  words: ["/usr/bin/gitk"],
  prepare: (workspace) => workspace.createRepository(30),
  async use(user) {
    const [commits, patch] = [".tf.histframe.pwclist.canv", ".bleft.bottom.ctext"];
    await user.see(patch, "+line 30");
    await user.click(commits, { x: 200, y: 46 });
    await user.see(patch, "+line 28");
    await user.press("ArrowDown");
    await user.see(patch, "+line 27");
    await user.click(".tf.lbar.findstring");
    await user.type("note 12");
    await user.press("Enter");
    await user.see(patch, "+line 12");
  },
};

const gitGui: Application = {
  debianPackage: "git-gui",
  words: ["/usr/lib/git-core/git-gui"],
  prepare(workspace) {
    workspace.createRepository(3);
    workspace.write("notes.txt", "line 1\nline two\nline 3\n");
  },
  async use(user, workspace) {
    const lower = ".vpane.lower";
    await user.see(`${lower}.diff.body.t`, "+line two");
    await user.see(".status", "Ready.");
    // A click on a file's icon stages it.
    await user.click(".vpane.files.workdir.list", { x: 12, y: 9 });
    await user.see(".vpane.files.index.list", "notes.txt");
    await user.see(".status", "Ready.");
    await user.click(`${lower}.commarea.buffer.frame.t`);
    await user.type("Spell a number");
    await user.click(`${lower}.commarea.buttons.commit`);
    await user.see(".status", "Created commit");
    await user.clickText(".#mbar", "Branch");
    await user.clickText(".#mbar.#mbar#branch", "Create");
    await user.see("*.desc", "Branch Name");
    await user.type("topic");
    await user.see("*.desc.name_t", "topic");
    await user.press("Enter");
    await user.see(".branch.cb", "topic");
    const last = () => workspace.git("log", "-1", "--format=%s", "--name-only", "topic");
    await user.until("the commit is on the branch", () => last() === "Spell a number\n\nnotes.txt");
  },
};

const tkcon: Application = {
  debianPackage: "tkcon",
  words: ["/usr/bin/tkcon"],
  async use(user) {
    const console = ".tab1";
    await user.see(console, "1 %");
    await user.click(console);
    await user.type("set answer [expr {1234 * 5678}]");
    await user.press("Enter");
    await user.see(console, "7006652");
    await user.type("lrever");
    await user.press("Tab");
    await user.see(console, "lreverse");
    await user.type(" {one two three}");
    await user.press("Enter");
    await user.see(console, "three two one");
    await user.press("ArrowUp");
    await user.press("Enter");
    await user.see(console, /three two one.*three two one/s);
  },
};

const tkdiff: Application = {
  debianPackage: "tkcvs",
  words: ["/usr/bin/tkdiff", "old.txt", "new.txt"],
  prepare(workspace) {
    const lines = Array.from({ length: 200 }, (_, index) => `line ${index + 1}\n`).join("");
    workspace.write("old.txt", lines);
    workspace.write("new.txt", lines.replace(/^line (3|90|180)$/gm, "changed $1"));
  },
  async use(user) {
    await user.see(".status.current", "1 of 3");
    await user.click(".toolbar.next_im");
    await user.see(".client.right.text", "changed 90");
    await user.click(".toolbar.last_im");
    await user.see(".status.current", "3 of 3");
    await user.see(".client.right.text", "changed 180");
  },
};

const etktab: Application = {
  debianPackage: "etktab",
  words: ["/usr/bin/eTktab"],
  async use(user) {
    const tablature = ".tabwin1.tablature";
    await user.see(tablature, "---");
    await user.click(tablature, { x: 40, y: 40 });
    await user.type("qsc");
    await user.see(tablature, /-3-.*-2-.*-1-/s);
  },
};

const tkinfo: Application = {
  debianPackage: "tkinfo",
  words: ["/usr/bin/tkinfo", "./guide.info"],
  prepare(workspace) {
    const node = (links: string, text: string) =>
      `\x1f\nFile: guide.info,  Node: ${links}\n\n${text}\n`;
    workspace.write(
      "guide.info",
      [
        "A guide to soup.\n",
        node("Top,  Next: Stock,  Up: (dir)", "* Menu:\n\n* Stock::    First.\n* Serving::  Last."),
        node("Stock,  Next: Serving,  Prev: Top,  Up: Top", "Simmer the bones."),
        node("Serving,  Prev: Stock,  Up: Top", "Warm the bowls."),
      ].join(""),
    );
  },
  async use(user) {
    const text = ".tki1.main.text";
    await user.clickText(text, "Serving");
    await user.see(text, "Warm the bowls.");
    await user.click(".tki1.buts.prev");
    await user.see(text, "Simmer the bones.");
  },
};

const stopwatch: Application = {
  debianPackage: "stopwatch",
  words: ["/usr/bin/stopwatch"],
  async use(user) {
    await user.click(".startstop");
    await user.see(".totaltime", /[1-9]/);
    await user.click(".startstop");
    await user.see(".startstop", "start");
    await user.click(".totalrecord");
    await user.see(".record.t", /[1-9]/);
  },
};

const ferret: Application = {
  debianPackage: "ferret",
  words: ["/usr/bin/ferret"],
  async use(user) {
    const pages = ".gerwin.frame.apparea";
    const diagram = `${pages}.fER.pw.f0.frame`;
    await user.click(".gerwin.topf.tb0.tb1.b0");
    await user.see(pages, "Project Properties");
    await user.click(`${pages}.c`, { x: 115, y: 14 });
    await user.click(`${diagram}.toolbar.tb2.b0`);
    await user.see(".gerwin.status", "Inserting entity");
    await user.click(`${diagram}.fcanvas.canvas`, { x: 120, y: 60 });
    await user.click(`${diagram}.toolbar.tb3.b1`);
    await user.click(`${diagram}.fcanvas.canvas`, { x: 128, y: 68 });
    await user.see(`${pages}.fER.pw.f1`, "entity1");
  },
};

const redet: Application = {
  debianPackage: "redet",
  words: ["/usr/bin/redet", "-p", "egrep", "fruit.txt"],
  prepare: (workspace) => workspace.write("fruit.txt", "apple\nbanana\ncherry\n"),
  async use(user) {
    // The file is shown once redet has found out what egrep can do.
    await user.see(".dwf.in", "cherry");
    await user.click(".rsf.re");
    await user.type("an+a");
    await user.press("Enter");
    await user.see(".dwf.out", /^\s*banana\s*$/);
  },
};

const msortGui: Application = {
  debianPackage: "msort-gui",
  words: ["/usr/bin/msort-gui"],
  // It starts with these names for its files, and with paragraphs as records.
  prepare: (workspace) => workspace.write("TestInput", "pear\n\napple\n\nfig\n\n"),
  async use(user, workspace) {
    await user.clickText(".#menubar", "Sort");
    await user.see(".top.msg", "Records: 3");
    const words = () => workspace.read("TestOutput")?.match(/\w+/g)?.join(" ");
    await user.until("the output is sorted", () => words() === "apple fig pear");
  },
};

const gorilla: Application = {
  debianPackage: "password-gorilla",
  words: ["/usr/share/password-gorilla/gorilla.tcl"],
  async use(user, workspace) {
    await user.click(".openDialog.right.buts.b3");
    for (const field of ["password", "confirm"]) {
      await user.click(`.passwordDialog-1.${field}.e`);
      await user.type("open sesame");
    }
    await user.press("Enter");
    await user.see(".tree", "New Database");
    await user.clickText(".#mbar", "Login");
    await user.clickText(".#mbar.#mbar#login", "Add Login");
    for (const [field, text] of Object.entries({ title: "Bakery", password: "rye" })) {
      await user.click(`.nmLoginDialog0.pane1.e-${field}`);
      await user.type(text);
    }
    await user.click(".nmLoginDialog0.bf.top.ok");
    await user.see(".tree", "Bakery");
    await user.clickText(".#mbar", "File");
    await user.clickText(".#mbar.#mbar#file", "Save As");
    await user.see(".__tk_filedialog", "Save");
    await user.type("logins.psafe3");
    await user.press("Enter");
    await user.see(".status", "saved");
    const isSaved = () => workspace.read("logins.psafe3")?.startsWith("PWS3") === true;
    await user.until("the database is in its file", isSaved);
  },
};

const iwidgets: Application = {
  debianPackage: "iwidgets4-doc",
  words: ["/usr/share/doc/iwidgets4-doc/demos/catalog"],
  async use(user) {
    await user.see("*.inner", "Apply");
    await user.clickText(".pw.pane0.childsite.wlist.lwchildsite.listbox", "checkbox");
    await user.see("*.inner", "Underline");
  },
};

export const APPLICATIONS: Record<string, Application> = {
  ...{ gitk, "git-gui": gitGui, tkcon, tkdiff },
  ...{ etktab, tkinfo, stopwatch, ferret },
  ...{ redet, "msort-gui": msortGui, "password-gorilla": gorilla, iwidgets },
};
