import { existsSync, readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, test } from "vitest";
import { project, tclts } from "./project.ts";

const FILES = {
  "echo.tcl": `package require interface
    puts "loading"
    proc ::interfaces::echo-1.0 {option args} {
      if {$option eq "doc"} {return {<manpage><section><title>USE</title><p>a &lt; b</p></section></manpage>}}
      interface::implement echo 1.0 {-word hi} $option $args
      interface::test repeats {$object say $opt(-word)} $opt(-word)
      interface::testsummarize
    }`,
  "objects.tcl": `proc parrot {method word} {puts noise; return $word}
    proc stubborn {method word} {return hi}
    proc stuck {method word} {while 1 {}}`,
  "objects.mjs": `console.log("loading");
    export class Parrot { say(word) { return word; } }
    export const createParrot = async () => new Parrot();
    export const parrot = new Parrot();
    export const sized = {
      name: "sized", version: "1.0", doc: "<p/>", methods: {}, options: { size: 1 },
      tests: [{ name: "doubles", run: (_, { options }) => options.size + options.size, returns: 8 }],
    };`,
  "exits.tcl": "exit 0",
  "waits.tcl": "vwait forever",
  "broken.tcl": "\nnonsense",
};

/** Runs a command line, in which the names above stand for those files. */
function run(line: string): ReturnType<typeof tclts> {
  const folder = project(FILES);
  return tclts(...line.split(" ").map((word) => (word in FILES ? join(folder, word) : word)));
}

describe("--test-interface", () => {
  test("writes nothing but TAP to standard output, and succeeds for a sound object", () => {
    const { stdout, stderr, status } = run("--test-interface echo echo.tcl objects.tcl parrot");
    expect(stdout).toMatch(/^TAP version 14\n(1\.\.1\n|ok 1 .*repeats\n){2}$/);
    expect({ stderr, status }).toEqual({ stderr: "loading\nnoise\n", status: 0 });
  });

  test("passes options to the tests, and reports a failure as JUnit with status 1", () => {
    const { stdout, status } = run(
      "--test-interface echo echo.tcl objects.tcl stubborn -word -x --format junit",
    );
    expect(stdout).toMatch(/^<\?xml.*<failure.*should be\s+-x/s);
    expect(status).toBe(1);
  });

  test("fails a test that passes the time limit", () => {
    const { stdout, status } = run(
      "--test-interface echo echo.tcl objects.tcl stuck --time-limit 20 --format tap13",
    );
    expect(stdout).toMatch(/^TAP version 13\n.*not ok 1/s);
    expect(status).toBe(1);
  });

  test.each(["parrot", "createParrot", "Parrot"])("tests the export %s", (name) => {
    const { stdout, status } = run(`--test-interface echo echo.tcl objects.mjs ${name}`);
    expect(stdout).toMatch(/^TAP.*^ok 1/ms);
    expect(status).toBe(0);
  });

  test("finds an exported definition, and reads its options by their types", () => {
    const { stdout } = run("--test-interface sized objects.mjs parrot -size 4");
    expect(stdout).toMatch(/^ok 2 .*doubles/m);
  });
});

test.each([
  ["", "a < b"],
  [" --format html", "<p>a &lt; b</p>"],
  [" --format tmml", "<manpage>"],
])("--doc-interface%s prints the doc", (flags, part) => {
  const { stdout, status } = run(`--doc-interface echo echo.tcl${flags}`);
  expect(stdout).toContain(part);
  expect(status).toBe(0);
});

test.each([
  ["--test-interface echo echo.tcl nobody", '"nobody" is neither a command nor an export'],
  ["--test-interface other objects.tcl parrot", 'interface "other" not found'],
  ["--test-interface echo echo.tcl objects.tcl parrot -loud 1", 'bad option "-loud"'],
  ["--test-interface echo exits.tcl parrot", "called exit"],
  ["--test-interface echo waits.tcl parrot", "would wait forever"],
  ["--test-interface echo broken.tcl parrot", 'broken.tcl" line 2'],
  ["--test-interface echo parrot", "needs a NAME, a FILE and an OBJECT"],
  ["--doc-interface echo --format junit", "--format must be text, markdown, html or tmml"],
  ["--tk --doc-interface echo", "--doc-interface must come first"],
])("%s does not pass for a run of tests", (line, message) => {
  const { stdout, stderr, status } = run(line);
  expect(stderr).toContain(message);
  expect({ stdout, status }).toEqual({ stdout: "", status: 2 });
});

// `check:packages` installs, builds and tests what this writes.
describe("--new-interface", () => {
  test("names the package, its export and its field after the interface", () => {
    const folder = join(project({}), "new", "folder");
    expect(tclts("--new-interface", "key-value", folder).status).toBe(0);
    const manifest = readFileSync(join(folder, "package.json"), "utf8");
    expect(JSON.parse(manifest)).toMatchObject({
      name: "tclts-interface-key-value",
      tclts: { interfaces: { "key-value": { version: "1.0", export: "keyValueInterface" } } },
    });
    expect(manifest).not.toContain("workspace:");
  });

  test("leaves a folder that is in use alone", () => {
    const folder = project({ "notes.txt": "mine" });
    expect(tclts("--new-interface", "cache", folder).stderr).toContain("not an empty folder");
    expect(readdirSync(folder)).toEqual(["notes.txt"]);
  });

  test.each(['a"b', "cache-1.0"])("refuses the name %s", (name) => {
    const folder = join(project({}), "new");
    expect(tclts("--new-interface", name, folder).stderr).toContain("bad interface name");
    expect(existsSync(folder)).toBe(false);
  });
});
