import { createInterp } from "@tclts/interp";
import { autoloadTk, installTk } from "@tclts/tk";
import { expect, it, vi } from "vitest";

function withAutoloadedTk() {
  const tcl = createInterp();
  const install = vi.fn(async () => installTk(tcl));
  autoloadTk(tcl, install);
  return { tcl, install };
}

it("leaves Tk out of a program that does not use it", async () => {
  const { tcl, install } = withAutoloadedTk();
  await expect(tcl.evalAsync("buton .b")).rejects.toThrow('invalid command name "buton"');
  expect(install).not.toHaveBeenCalled();
});

it.each([
  ["package require Tk", "8.6.13"],
  ["label .a; label .b", ".b"],
  ["namespace eval app {winfo exists .}", "1"],
  ["::tk::frame .f", ".f"],
  ["tclts::theme dark; tclts::theme", "dark"],
  ["tk::Megawidget create Box tk::SimpleWidget {method Create {} {}}; Box .b", ".b"],
  ["tk::IconList .i", ".i"],
])("installs Tk once for %s", async (script, result) => {
  const { tcl, install } = withAutoloadedTk();
  expect(String(await tcl.evalAsync(script))).toBe(result);
  expect(install).toHaveBeenCalledOnce();
  tcl.dispose();
});
