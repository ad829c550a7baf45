import { spawnSync } from "node:child_process";
import {
  existsSync,
  mkdirSync,
  mkdtempSync,
  readdirSync,
  readFileSync,
  realpathSync,
  rmSync,
  symlinkSync,
  truncateSync,
  writeFileSync,
} from "node:fs";
import { tmpdir } from "node:os";
import { dirname, join } from "node:path";
import { pathToFileURL } from "node:url";
import { afterEach, beforeEach, describe, expect, it, onTestFinished } from "vitest";
import { describeInChromium, serveFolder } from "../../../tooling/browser/chromium.ts";
import { COMMAND } from "../../../tooling/shared/paths.ts";

let root: string;
beforeEach(() => {
  root = realpathSync(mkdtempSync(join(tmpdir(), "tclts-export-")));
});
afterEach(() => rmSync(root, { recursive: true }));

function write(files: Record<string, string | Uint8Array>): void {
  for (const [path, content] of Object.entries(files)) {
    mkdirSync(dirname(join(root, path)), { recursive: true });
    writeFileSync(join(root, path), content);
  }
}

function tclts(...args: string[]) {
  const env = {
    ...process.env,
    TCLLIBPATH: join(root, "packages"),
    TCL8_6_TM_PATH: join(root, "modules"),
  };
  const run = spawnSync(process.execPath, [COMMAND, ...args], { cwd: root, env, encoding: "utf8" });
  const [stdout, stderr] = [run.stdout, run.stderr].map((text) => text.replaceAll(`${root}/`, ""));
  return { status: run.status, stdout, stderr };
}

const index = (name: string, version: string): string =>
  `package ifneeded ${name} ${version} [list source [file join $dir ${name}.tcl]]\n`;

const PROGRAM = {
  "app/main.tcl": `
    package require greeting 1
    # package require commented
    source [file join [file dirname [info script]] parts count.tcl]
    set channel [open "données.bin" rb]
    pack [label .greeting -text "[greet $argv] [binary encode hex [read $channel]]"]`,
  "app/parts/count.tcl":
    "set clicks 0; pack [button .count -textvariable clicks -command {incr clicks}] [button .quit -text Quit -command exit]",
  "app/données.bin": Uint8Array.of(0, 255, 13),
  "app/.env": "secret",
  "app/.git/config": "secret",
  "packages/greeting1/pkgIndex.tcl": index("greeting", "1.2") + index("other", "1.0"),
  "packages/greeting1/greeting.tcl": `package require words::loud
    proc greet {who} {loud "hello $who"}; package provide greeting 1.2`,
  "packages/greeting1/other.tcl": "package require unused",
  "packages/greeting2/pkgIndex.tcl": index("greeting", "2.0"),
  "packages/unused/pkgIndex.tcl": index("unused", "1.0"),
  "modules/words/loud-0.3.tm": "proc loud {text} {string toupper $text}",
};

describe("tclts --export", () => {
  it("lists the program's files and the packages it needs, and leaves out dot-files", () => {
    write(PROGRAM);
    expect(tclts("--export", "site", "app/main.tcl")).toEqual({
      status: 0,
      stderr: "",
      stdout: `Files:
  /app/main.tcl
  /app/données.bin
  /app/parts/count.tcl
  /lib/greeting1/greeting.tcl
  /lib/greeting1/other.tcl
  /lib/greeting1/pkgIndex.tcl
  /modules/words/loud-0.3.tm
Packages:
  greeting 1.2, from packages/greeting1
  words::loud 0.3, from modules/words/loud-0.3.tm
Left out:
  app/.env (a dot-file)
  app/.git (a dot-file)
Wrote site. Whoever can open it can read these files.
`,
    });
    expect(readFileSync(join(root, "site/program.js"), "utf8")).not.toContain(btoa("secret"));
  });

  it("follows no link to what it would not include itself", () => {
    write({ "app/main.tcl": "", "app/.env": "secret", "private.txt": "secret" });
    const links = {
      out: "../private.txt",
      hidden: ".env",
      loop: ".",
      gone: "nothing",
      same: "main.tcl",
    };
    for (const [name, target] of Object.entries(links))
      symlinkSync(target, join(root, "app", name));
    const { stdout } = tclts("--export", "site", "app/main.tcl");
    expect(stdout).toContain("Files:\n  /app/main.tcl\n  /app/same\nLeft out:");
    expect(stdout).toContain("app/out (a link that leads out of the folder)");
  });

  it("warns of packages that it cannot include, and does not run the program", () => {
    write({
      "app/main.tcl": `close [open ran w]; package require Tk; package require msgcat
        package require absent 2; package require native; package require $name; package require own`,
      "app/own/pkgIndex.tcl": index("own", "1.0"),
      "packages/native/pkgIndex.tcl": "package ifneeded native 1 [list load $dir/native.so]",
    });
    expect(tclts("--export", "site", "app/main.tcl")).toMatchObject({
      status: 0,
      stderr: `tclts: warning: left out package absent 2: it was not found
tclts: warning: left out package native: it is not pure Tcl
tclts: warning: left out package $name: its name is known only when the program runs
`,
    });
    expect(existsSync(join(root, "ran"))).toBe(false);
  });

  it("replaces its own earlier site, and does not pack it", () => {
    write({ "main.tcl": "first" });
    tclts("--export", "site", "main.tcl");
    write({ "main.tcl": "second" });
    expect(tclts("--export", "site", "main.tcl").stdout).toContain("site (an exported site)");
    expect(readFileSync(join(root, "site/program.js"), "utf8")).toContain(btoa("second"));
  });

  it.each(["index.html", "notes.txt", ".git"])(
    "leaves alone a folder that holds someone's %s",
    (name) => {
      write({ "app/main.tcl": "", [`site/${name}`]: "mine" });
      expect(tclts("--export", "site", "app/main.tcl")).toEqual({
        status: 1,
        stdout: "",
        stderr: `tclts: "site" holds other things, such as "${name}": choose a new or empty folder\n`,
      });
      expect(readdirSync(join(root, "site"))).toEqual([name]);
      expect(readFileSync(join(root, "site", name), "utf8")).toBe("mine");
    },
  );

  it.each([
    [["site"], 2, "--export needs a DIR and a FILE"],
    [["site", "--headless", "main.tcl"], 2, "cannot be combined with --headless"],
    [["site", "--theme", "pink", "main.tcl"], 2, "--theme must be light, dark or auto"],
    [["site", "absent.tcl"], 1, 'couldn\'t read file "absent.tcl": no such file or directory'],
    [["main.tcl", "main.tcl"], 1, '"main.tcl" is not a folder'],
    [["site", "-encoding", "klingon", "main.tcl"], 1, 'a page cannot read the encoding "klingon"'],
    [["site", "main.tcl"], 1, 'more than 64 MiB at "huge.bin"'],
  ])("writes nothing for %j", (args, status, message) => {
    write({ "main.tcl": "", "huge.bin": "" });
    truncateSync(join(root, "huge.bin"), 65 * 2 ** 20);
    expect(tclts("--export", ...args)).toMatchObject({
      status,
      stderr: expect.stringContaining(message),
    });
    expect(existsSync(join(root, "site"))).toBe(false);
  });
});

describeInChromium("an exported program", (browser) => {
  async function visit(url: string) {
    const page = await browser().newPage();
    onTestFinished(() => page.close());
    await page.goto(url);
    return page;
  }

  it("runs on a plain server with its files, packages and arguments", async () => {
    write(PROGRAM);
    tclts("--export", "site", "app/main.tcl", "</script>é");
    const site = await serveFolder(join(root, "site"));
    onTestFinished(site.close);
    const page = await visit(site.url);
    expect(await page.locator('[data-path=".greeting"]').textContent()).toBe(
      "HELLO </SCRIPT>É 00ff0d",
    );
    await page.getByRole("button", { name: "0" }).click();
    await page.getByRole("button", { name: "1" }).waitFor();
    await page.getByRole("button", { name: "Quit" }).click();
    await page.getByText("The program has ended.").waitFor();
    expect(await page.locator("[data-path]").count()).toBe(0);
  });

  it("has the theme that it was exported with", async () => {
    write({ "app/main.tcl": "pack [label .l -text [tclts::theme]]" });
    tclts("--export", "site", "--theme", "dark", "app/main.tcl");
    const page = await visit(pathToFileURL(join(root, "site/index.html")).href);
    expect(await page.locator('.frame.dark [data-path=".l"]').textContent()).toBe("dark");
  });

  it("opens from the disk, and shows a failure as text", async () => {
    write({ "app/<b>&.tcl": Buffer.from("\ufeff\nerror {<i>é}", "utf16le") });
    tclts("--export", "site", "app/<b>&.tcl");
    const page = await visit(pathToFileURL(join(root, "site/index.html")).href);
    expect(await page.locator("#status.failed").textContent()).toMatch(
      /^<i>é\n.*<b>&.tcl" line 2/s,
    );
    expect(await page.title()).toBe("<b>&");
  });
});
