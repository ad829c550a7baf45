import { installTcltk } from "@tclts/webr";
import { afterAll, beforeAll, describe, expect, test } from "vitest";
import type { WebR } from "webr";
import { readUntil, startWebR } from "./support/node.ts";

let webR: WebR;
const text = (code: string): Promise<string> =>
  webR.evalRString(`paste(as.character({${code}}), collapse = "|")`);

beforeAll(async () => {
  webR = await startWebR();
  await webR.evalRVoid("library(tcltk)");
});
afterAll(() => webR.close());

describe("installing", () => {
  test("refuses another release, a second time and a missing element", async () => {
    const withVersion = (version: string) => ({ evalRVoid() {}, version }) as unknown as WebR;
    await expect(installTcltk(withVersion("0.5.9"))).rejects.toThrow("but this is webR 0.5.9");
    await expect(installTcltk(webR)).rejects.toThrow("already installed");
    await expect(installTcltk({} as WebR)).rejects.toThrow("expected a WebR");
    const element = null as unknown as Element;
    await expect(installTcltk(withVersion("0.6.0"), { element })).rejects.toThrow("not null");
  });

  test("shows in capabilities, and outlasts unloading", async () => {
    const code = `.Tcl("set kept 1"); unloadNamespace("tcltk"); library(tcltk); tcl("destroy", ".1")
      c(capabilities("tcltk"), tclvalue(tcl("eval", function() tcl("set", "kept"))))`;
    expect(await text(code)).toBe("TRUE|1");
  });
});

describe("callbacks", () => {
  test("get their substitutions", async () => {
    const code = `top <- tktoplevel(); tcl("update")
      tkbind(top, "<Button-1>", function(x, y, b) seen <<- c(x, y, b))
      tkevent.generate(top, "<Button-1>", x = 3, y = 4); seen`;
    expect(await text(code)).toBe("3|4|1");
  });

  test("run at the prompt, where an error is reported and R goes on", async () => {
    await webR.evalRVoid(`tcl("after", 1, function() stop("boom"))
      tcl("after", 20, function() cat("later\\n"))`);
    expect(await readUntil(webR, "later")).toContain("Error in (function ()  : boom");
  });

  test("run during Sys.sleep, unless the service is off", async () => {
    const code = `ran <- FALSE; tclServiceMode(FALSE); tcl("after", 0, function() ran <<- TRUE)
      Sys.sleep(0.05); before <- ran; tclServiceMode(TRUE); while (!ran) Sys.sleep(0.01); c(before, ran)`;
    expect(await text(code)).toBe("FALSE|TRUE");
  });

  test("do not run in the midst of a Tcl script that prints", async () => {
    const code = `.Tcl("set ran 0"); invisible(capture.output(seen <- .Tcl("after 0 {set ran 1}; after 15
      for {set i 0} {$i < 500} {incr i} {puts $i}; set ran"))); tclvalue(seen)`;
    expect(await text(code)).toBe("0");
  });

  test("last as long as their window, and are an error after that", async () => {
    const code = `top <- tktoplevel(); b <- tkbutton(top, command = function() as.tclObj(7))
      script <- tclvalue(tkcget(b, "-command")); rm(b); gc(); first <- tclvalue(.Tcl(script))
      tkdestroy(top); rm(top); gc(); gc(); c(first, tryCatch(.Tcl(script), error = conditionMessage))`;
    expect(await text(code)).toMatch(/^7\|\[tcl\] R has no callback at 0x/);
  });

  test("let R's jumps pass Tcl's catch, and a trace that ignores errors", async () => {
    const code = `jump <- .Tcl.callback(function(...) message("out"))
      run <- function(script) tryCatch(.Tcl(sprintf(script, jump)), message = function(m) "jumped")
      c(run("catch {%s}; set after 1"), run("set v 1; trace add variable v unset {%s}; unset v"),
        tclvalue(.Tcl("info exists after")))`;
    expect(await text(code)).toBe("jumped|jumped|0");
  });
});

describe("waiting", () => {
  test("gives a dialog's answer", async () => {
    const code = `.Tcl("proc answer {} {
        if {[grab current] eq {}} {after 5 answer} else {[grab current].no invoke}
      }; after 5 answer")
      tk_messageBox("yesno", "Sure?")`;
    expect(await text(code)).toBe("no");
  });

  test.each([
    ["a dialog", 'tk_messageBox(message = "m")'],
    ["a busy script", '.Tcl("while 1 {catch {incr n}}")'],
  ])("in %s ends at an interrupt", async (_, code) => {
    webR.writeConsole(
      `tryCatch({cat("begun\\n"); ${code}}, interrupt = function(i) cat("ended\\n"))`,
    );
    await readUntil(webR, "begun");
    webR.interrupt();
    await readUntil(webR, "ended");
    expect(await text('c(tclvalue(tkgrab.current()), tclvalue(.Tcl("expr 6*7")))')).toBe("|42");
  });
});

describe("R and Tcl share", () => {
  test("files and the working directory", async () => {
    const code = `dir.create(folder <- tempfile()); old <- setwd(folder); writeLines("é", "a")
      read <- .Tcl("set f [open a r+]; set line [gets $f]; seek $f 0 end; puts $f two; close $f
        set f [open a a]; puts $f three; close $f
        file mkdir d/e; file copy a d/b; file link -symbolic l a; file mtime a 86400
        file attributes d/b -permissions 0600; file rename d/b d/c; file delete d/e
        list $line [file size a] [file type l] [lsort [glob *]] [file executable a] [file readable none]")
      answer <- c(as.character(read), readLines("d/c"), as.numeric(file.mtime("a")), format(file.mode("d/c")), dir("d"))
      tcl("cd", old); c(answer, getwd() == old)`;
    expect(await text(code)).toBe("é|13|link|a d l|0|0|é|two|three|86400|600|c|TRUE");
  });

  test.each([
    ["open /none", "POSIX ENOENT {no such file or directory}"],
    [
      "open /usr/lib/R/library/tcltk/DESCRIPTION {WRONLY CREAT EXCL}",
      "POSIX EEXIST {file already exists}",
    ],
    ["cd /usr/lib/R/library/tcltk/DESCRIPTION", "POSIX ENOTDIR {not a directory}"],
  ])("the reason why %s fails", async (script, code) => {
    expect(await text(`tclvalue(.Tcl("catch {${script}}; set errorCode"))`)).toBe(code);
  });

  test("environment variables and the console", async () => {
    const code = `Sys.setenv(FROM_R = "r"); .Tcl("set env(FROM_TCL) t")
      c(capture.output(invisible(.Tcl("puts $env(FROM_R)"))), Sys.getenv("FROM_TCL"))`;
    expect(await text(code)).toBe("r|t");
  });
});

test("a variable is unset when R collects it", async () => {
  const code = `name <- as.character(tclVar(1)); gc(); tclvalue(tcl("info", "exists", name))`;
  expect(await text(code)).toBe("0");
});

test("a restored tclObj is refused", async () => {
  const code = `tryCatch(tclvalue(unserialize(serialize(as.tclObj(1), NULL))), error = conditionMessage)`;
  expect(await text(code)).toBe("invalid tclObj -- perhaps saved from another session?");
});
