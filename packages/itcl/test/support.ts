import { execFileSync } from "node:child_process";
import { createInterp, type Interp, type InterpOptions } from "@tclts/interp";
import install from "@tclts/itcl";
import { installTk } from "@tclts/tk";
import { expect, it } from "vitest";

export const tcl = String.raw;

export function withItcl(options?: InterpOptions): Interp {
  const interp = createInterp(options);
  install(interp);
  return interp;
}

export function withItk(options?: InterpOptions): Interp {
  const interp = createInterp(options);
  installTk(interp);
  install(interp, { name: "Itk", version: "3.4" });
  return interp;
}

/** Runs a script in a real shell. With ORACLE=tclsh or wish, the expectations are checked by this. */
function askOracle(name: string, script: string): string {
  const hex = Buffer.from(script).toString("hex");
  const input = `package require ${name} 3; catch [binary decode hex {${hex}}] r; puts -nonewline $r; exit\n`;
  return execFileSync(process.env.ORACLE as string, { input, timeout: 20_000 }).toString();
}

function tester(packageName: string, start: (options: InterpOptions) => Interp) {
  return (name: string, script: string, expected: string): void =>
    it(name, async () => {
      if (process.env.ORACLE) return expect(askOracle(packageName, script)).toBe(expected);
      for (const tier of ["walker", "compiler"] as const) {
        const interp = start({ tier });
        expect(String(await interp.evalAsync(script)), tier).toBe(expected);
        interp.dispose();
      }
    });
}

/** Tests a script on the walker and compiled. */
export const itclTest = tester("Itcl", withItcl);
export const itkTest = tester("Itk", withItk);
