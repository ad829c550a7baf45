import { spawnSync } from "node:child_process";

/** Defined in both interpreters. */
export const PRELUDE = `
proc withVariables args {
    set a [set b [set c -]]
    list [{*}$args] $a $b $c
}
# Expanding the words keeps tclsh from compiling them: its bytecode has slips of its own.
proc outcome words {
    if {[catch {{*}$words} result]} {
        return "error $result ($::errorCode)"
    }
    return "ok $result"
}`;

const ASK = `
fconfigure stdout -buffering line
proc ask args {
    # Copies, because an error code can depend on what a shared literal was last read as.
    set words [lmap word $args {string range " $word" 1 end}]
    puts [binary encode hex [encoding convertto unicode [outcome $words]]]
}`;

const BATCH_SIZE = 1000;
const BATCH_TIMEOUT_MS = 10_000;

export const HOW_TO_GET_TCLSH =
  "needs tclsh 8.6 on PATH or named in TCLSH (on Debian: apt-get install tcl8.6)";

/** The command that starts a Tcl 8.6 shell, if there is one. */
export function findTclsh(): string | undefined {
  return (process.env.TCLSH ? [process.env.TCLSH] : ["tclsh8.6", "tclsh"]).find((command) => {
    const { stdout } = spawnSync(command, { input: "puts $tcl_version", encoding: "utf8" });
    return stdout?.trim() === "8.6";
  });
}

/** Writes a word in plain ASCII, so that no encoding or list parser can alter it. */
export function quoteWord(word: string): string {
  if (/[ "$;[\]]/.test(word) && !/[^ -~]|[{}\\]/.test(word)) return `{${word}}`;
  const escaped = word.replace(/[^\w.+\-*%<>=/|&^!?:,()@~#]/g, (char) =>
    /[ -~]/.test(char) ? `\\${char}` : `\\u${char.charCodeAt(0).toString(16).padStart(4, "0")}`,
  );
  return escaped || "{}";
}

/** What tclsh makes of each command; undefined where it crashes or never answers. */
export function askTclsh(tclsh: string, cases: readonly string[][]): (string | undefined)[] {
  const outcomes: (string | undefined)[] = [];
  while (outcomes.length < cases.length) {
    const batch = cases.slice(outcomes.length, outcomes.length + BATCH_SIZE);
    const input = [
      PRELUDE,
      ASK,
      ...batch.map((words) => `ask ${words.map(quoteWord).join(" ")}`),
      "",
    ].join("\n");
    const options = { input, timeout: BATCH_TIMEOUT_MS, maxBuffer: 2 ** 28 };
    const lines = String(spawnSync(tclsh, options).stdout).split(/\r?\n/).slice(0, -1);
    outcomes.push(...lines.map((line) => Buffer.from(line, "hex").toString("utf16le")));
    if (lines.length < batch.length) outcomes.push(undefined);
  }
  return outcomes;
}
