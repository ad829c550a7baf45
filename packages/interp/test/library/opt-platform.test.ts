import { createInterp } from "@tclts/interp";
import { nodeHost } from "@tclts/interp/node";
import { describe, expect, it } from "vitest";
import { scriptTest } from "../support/scripts.ts";

const run = async (script: string, tcl = createInterp()) => String(await tcl.evalAsync(script));

describe("opt", () => {
  const P = `package require opt
    tcl::OptProc p {{a -int "a number"} {-flag "a flag"} {-f 1.5} {-c -choice {x y}} {?o? none "more"}} {
      list $a $flag $f $c $o $Args
    }\n`;

  it.each([
    ["p 1", "1 0 1.5 x none a"],
    ["p 1 -c y -FL -f 2 z", "1 1 2.0 y z {a -flag -f -c ?o?}"],
    ["tcl::OptParse {{?n? 1} {-x} args} {-x a b}; list $n $x $args", "1 1 {a b}"],
  ])("binds the arguments of %s", async (script, expected) => {
    expect(await run(P + script)).toBe(expected);
  });

  it.each([
    ["p", 'no value given for parameter "a" (use -help for full usage) :\n    a int () a number'],
    ["p 1 -c z", 'bad value "z" for parameter\n    -c choice (x y)'],
    [
      "p 1 -z",
      'bad flag "-z", must be one of\n    -flag boolflag (false) a flag\n    -f    float    (1.5)',
    ],
    ["p 1 y z", "too many arguments (unexpected argument(s): z), usage:"],
    ["p -help", "Usage information:\n    Var/FlagName Type     Value   Help\n"],
  ])("explains %s", (script, message) => expect(run(P + script)).rejects.toThrow(message));
});

describe("platform", () => {
  it.each([
    ["os Darwin machine arm64 osVersion 23.1.0", "macosx-arm macosx14.0-arm"],
    ["os {Windows NT} machine amd64", "win32-x86_64 win32-x86_64"],
    ["os Linux machine i686 wordSize 4", "linux-ix86 linux-unknown-ix86"],
  ])("names %s", async (facts, expected) => {
    const script = `package require platform; array set tcl_platform {${facts}}
      list [platform::generic] [platform::identify]`;
    expect(await run(script)).toBe(expected);
  });

  scriptTest(
    "lists older versions as compatible",
    "package require platform; platform::patterns linux-glibc2.1-arm",
    "linux-glibc2.1-arm linux-glibc2.0-arm tcl",
    (options) => createInterp({ ...options, host: nodeHost() }),
  );

  it("is the built-in one after the system's modules were searched for another", async () => {
    const script = `catch {package require missing}; package require platform
      info procs ::platform::MacPatterns`;
    expect(await run(script, createInterp({ host: nodeHost() }))).toBe("::platform::MacPatterns");
  });

  it("refuses a shell that is not there", () =>
    expect(run("package require platform::shell; platform::shell::generic /none")).rejects.toThrow(
      'Shell "/none" does not exist',
    ));
});
