import { TclDouble, TclError, toInteger, type Value } from "@tclts/core";
import type { Interpreter } from "../../runtime/interpreter.ts";
import { addTrace, type VariableTrace } from "../../runtime/variables/traces.ts";

function formatDigits(value: number, digits: number): string {
  // JavaScript rounds an exact half up, and Tcl to the even digit.
  const exact = value.toExponential(100);
  const half = /^(.*[02468])\.?50*(e.*)$/.exec(exact);
  const roundsDown = half?.[1].replace(/\D/g, "").length === digits;
  const [mantissa, power] = (
    half && roundsDown ? half[1] + half[2] : value.toExponential(digits - 1)
  ).split("e");
  const exponent = Number(power);
  const significant = mantissa.replace(/\.?0*$/, "");
  if (exponent < -4 || exponent > 16)
    return `${significant}e${power[0]}${power.slice(1).padStart(2, "0")}`;
  const figures = significant.replace(/\D/g, "");
  const sign = value < 0 ? "-" : "";
  if (exponent < 0) return `${sign}0.${"0".repeat(-exponent - 1)}${figures}`;
  const point = exponent + 1;
  return `${sign}${figures.slice(0, point).padEnd(point, "0")}.${figures.slice(point) || "0"}`;
}

/** Gives a computed double the text that `tcl_precision` asks for. Other values pass through. */
export function withPrecision(interp: Interpreter, value: Value): Value {
  if (interp.precision === 0 || Number.isInteger(value)) return value;
  const number = value instanceof TclDouble ? value.value : value;
  if (typeof number !== "number" || !Number.isFinite(number) || number === 0) return value;
  return new TclDouble(number, formatDigits(number, interp.precision));
}

function setPrecision(interp: Interpreter, digits: number): void {
  interp.precision = digits;
  interp.epoch++;
  for (const child of interp.children.values()) setPrecision(child, digits);
}

/** Ties the variable `tcl_precision` to a setting that an interpreter shares with its relatives. */
export function linkPrecision(interp: Interpreter): void {
  interp.precision = interp.parent?.precision ?? 0;
  const variable = () => interp.globalNamespace.variables.obtain("tcl_precision").resolve();
  const trace: VariableTrace = {
    operations: ["read", "write", "unset"],
    callback(_name, _index, operation) {
      if (operation === "unset") addTrace(variable(), trace);
      else if (operation === "read") variable().stored = interp.precision;
      else {
        if (interp.safe) throw new TclError("can't modify precision from a safe interpreter");
        const digits = toInteger(variable().stored ?? "");
        if (typeof digits !== "number" || digits < 0 || digits > 17) {
          throw new TclError("improper value for precision");
        }
        let root = interp;
        while (root.parent) root = root.parent;
        setPrecision(root, digits);
      }
      return "";
    },
  };
  addTrace(variable(), trace);
}
