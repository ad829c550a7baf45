// Does what the manual's "Writing a package" tells its reader to do, and then installs an interface.
import { execFileSync } from "node:child_process";
import { mkdirSync, readFileSync, writeFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { ROOT } from "../shared/paths.ts";
import type { Tarballs } from "./install.ts";

const USE_INTERFACES = `package require interface
oo::class create Stack {
  variable items
  constructor {} {my clear}
  method clear {} {set items {}; return}
  method push {value args} {lappend items $value {*}$args; return}
  method pop {} {
    if {![llength $items]} {error "stack empty"}
    set items [lreverse [lassign [lreverse $items] top]]
    return $top
  }
  method interface {{name {}}} {expr {$name eq "" ? "stack 1.0" : "1.0"}}
}
oo::class create Forgetful {superclass Stack; method push {value} {}}
set failures [lmap class {Stack Forgetful} {expr {[interface test stack [$class new]] > 0}}]
puts [list [interface list] $failures [string match *transaction* [interface doc sql]]]`;

const ENV = {
  ...process.env,
  npm_config_audit: "false",
  npm_config_fund: "false",
  npm_config_prefer_offline: "true",
};

/** Runs a line that may end in `# output`, and gives the folder that it leaves the shell in. */
function runLine(line: string, cwd: string, tarballs: Tarballs): string {
  const [command, expected] = line.split(" # ");
  const local = command.startsWith("npm install")
    ? command.replace(/\S+/g, (word) => tarballs[word] ?? word)
    : command;
  const options = { cwd, env: ENV, encoding: "utf8", stdio: "pipe", timeout: 120_000 } as const;
  const lines = execFileSync("sh", ["-c", `${local} && pwd`], options)
    .trimEnd()
    .split("\n");
  if (expected !== undefined && lines.at(-2) !== expected)
    throw new Error(`${command} printed ${lines.slice(0, -1).join("\n")}, not ${expected}`);
  return lines.at(-1) as string;
}

/** @param start - An empty folder outside the checkout. Throws if any step fails. */
export function walkThrough(start: string, tarballs: Tarballs): void {
  const page = readFileSync(join(ROOT, "docs/packages.md"), "utf8");
  const section = page.split(/^## /m).find((text) => text.startsWith("From an empty folder"));
  if (!section) throw new Error("the manual has no walk-through");
  let cwd = start;
  for (const [, file, text] of section.matchAll(/^```(?:sh|\w+ file=(\S+))\n([\s\S]*?)^```/gm)) {
    if (file) {
      mkdirSync(dirname(join(cwd, file)), { recursive: true });
      writeFileSync(join(cwd, file), text);
    } else for (const line of text.trimEnd().split("\n")) cwd = runLine(line, cwd, tarballs);
  }

  // The project now has two of the three kinds. The overrides only keep npm from the registry.
  const manifest = JSON.parse(readFileSync(join(cwd, "package.json"), "utf8"));
  const below = ["@tclts/core", "@tclts/interface"];
  manifest.overrides = Object.fromEntries(below.map((name) => [name, `file:${tarballs[name]}`]));
  writeFileSync(join(cwd, "package.json"), JSON.stringify(manifest));
  writeFileSync(join(cwd, "interfaces.tcl"), USE_INTERFACES);
  runLine("npm install @tclts/interface-stack @tclts/interface-sql", cwd, tarballs);
  runLine("npx tclts interfaces.tcl # {interface-1.0 sql-1.0 stack-1.0} {0 1} 1", cwd, tarballs);
}
