import { asString, TclList } from "@tclts/core";
import { requireNamespace } from "../../commands/namespace/lookup.ts";
import { namespaceVariable } from "../../commands/namespace/namespace.ts";
import { appended, Declaration, incremented } from "../../commands/variables.ts";
import type { Command } from "../../runtime/command.ts";
import type { Interpreter } from "../../runtime/interpreter.ts";
import { tailOf } from "../../runtime/namespace.ts";
import { TclRope } from "../../runtime/rope.ts";
import { exists } from "../../runtime/variables/access.ts";
import { frameAtLevel, linkLocal, linkName, linkTarget } from "../../runtime/variables/link.ts";
import { findVariable, indexStart } from "../../runtime/variables/lookup.ts";
import { unset } from "../../runtime/variables/unset.ts";
import type { Word } from "../../syntax/tree.ts";
import { constantOf, constantsOf, namedBy } from "../../syntax/words.ts";
import type { Builder } from "../builder.ts";
import { compileWord, holdWord, text } from "../script.ts";
import type { Place } from "../variables/place.ts";
import type { Emitter, Inliner, Inliners } from "./index.ts";

/** An emitter for a command whose first argument names a variable, if it does so plainly. */
export function onPlace(
  b: Builder,
  word: Word,
  emit: (place: Place, wanted: boolean) => string,
): Emitter | undefined {
  const named = namedBy(word);
  // Writing it changes what compiled code assumes, which is checked only after a call.
  if (named && tailOf(named.name) === "tcl_precision") return undefined;
  return (
    named &&
    ((wanted) => emit({ name: named.name, index: named.index && holdWord(b, named.index) }, wanted))
  );
}

/** An emitter for a command that changes the variable named by its first argument. */
export function changing(
  b: Builder,
  [variable, ...words]: readonly Word[],
  command: Command,
  creates: boolean,
  apply: (current: string, args: string[]) => string,
): Emitter | undefined {
  return onPlace(b, variable, (place) => {
    const args = words.map((word) => holdWord(b, word));
    return b.variables.change(place, {
      apply: (current) => apply(current, args),
      creates,
      command,
      args,
    });
  });
}

export const inlineUpdate: Inliner = (b, args, command) =>
  changing(
    b,
    args,
    command,
    true,
    (current, rest) => `${b.ref(command.spec?.update)}(${current},["",${rest}])`,
  );

function compileLink(b: Builder, name: string, target: string): void {
  const plain = !name.includes("::") && indexStart(name) < 0;
  const slot = plain ? b.variables.linkable(name) : -1;
  b.needFrame();
  if (slot >= 0) b.emit(b.call(linkLocal, "s", `${slot}`, target));
  else b.emit(b.call(linkName, "s", b.constant(name), target));
}

const inlineDeclaration: Inliner = (b, args, { builtin }) => {
  const isGlobal = builtin === "::global";
  const names = constantsOf(args)?.map(asString);
  if (!b.inProcedure || !names || (!isGlobal && names.length !== 1)) return undefined;
  return () => {
    for (const name of names) {
      compileLink(b, tailOf(name), `${b.ref(new Declaration(name, isGlobal))}.target(I,ns)`);
    }
    return '""';
  };
};

/** Compiles a word that goes straight into a variable, where a double may stay unboxed. */
function compileAssigned(b: Builder, { name, index }: Place, word: Word): string {
  const { variables } = b;
  if (index !== undefined || b.interp.maxValueSize !== Infinity) return compileWord(b, word);
  if (word.kind === "script") b.assigned = { node: word.script.commands.at(-1), name };
  const code = compileWord(b, word);
  if (word.kind !== "variable" || word.index !== undefined) return code;
  return (
    variables.unboxing?.(
      word.name,
      (double) => variables.unboxed?.(name, double) ?? code,
      () => code,
    ) ?? code
  );
}

function existsNamed(interp: Interpreter, name: string, index?: string): boolean {
  return exists(interp, findVariable(interp.top.scope, name), name, index);
}

export const variableInliners: Inliners = {
  "::set": (b, [variable, value]) =>
    onPlace(b, variable, (place, wanted) => {
      if (!value) return b.variables.read(place);
      const written = b.variables.write(place, compileAssigned(b, place, value));
      return wanted ? written : '""';
    }),
  "::incr": (b, args, command) =>
    changing(b, args, command, true, (current, [amount = "1"]) => {
      const known = args.length < 2 || Number.isInteger(constantOf(args[1]));
      const integers = `Number.isInteger(${current})${known ? "" : `&&Number.isInteger(${amount})`}`;
      const max = Number.MAX_SAFE_INTEGER;
      const fits = `(w=${current}+${amount})<=${max}&&w>=-${max}`;
      return `${integers}&&${fits}?w:${b.call(incremented, current, amount)}`;
    }),
  "::append"(b, args, command) {
    if (args.length < 2) return undefined;
    return changing(b, args, command, true, (current, values) => {
      const suffix = values.map((value, index) => text(b, args[index + 1], value)).join("+");
      return b.call(TclRope.append, `${current}??""`, suffix);
    });
  },
  "::lappend"(b, args, command) {
    if (args.length < 2) return undefined;
    return changing(b, args, command, true, (current, values) => {
      const general = b.call(appended, current, `[${values}]`);
      if (values.length > 1) return general;
      return `${current} instanceof ${b.ref(TclList)}?${current}.append(${values}):${general}`;
    });
  },
  "::unset"(b, args) {
    const quiet = constantOf(args[0]) === "-nocomplain";
    const names = args.slice(+quiet).map(namedBy);
    // Only elements are worth it: their names would be put together just to be taken apart.
    if (!names.every((named) => named?.index !== undefined)) return undefined;
    return () => {
      b.needFrame();
      const places = names.map((named) => [
        b.constant(named?.name ?? ""),
        holdWord(b, named?.index as Word),
      ]);
      for (const [name, index] of places)
        b.emit(b.call(unset, "I", b.call(findVariable, "s", name), name, index, `${quiet}`));
      return '""';
    };
  },
  "::global": inlineDeclaration,
  "::variable": inlineDeclaration,
  "::upvar"(b, args) {
    const first = args.length % 2;
    const locals = constantsOf(
      args.filter((_, index) => index >= first && (index - first) % 2 === 1),
    );
    if (!b.inProcedure || !locals) return undefined;
    return () => {
      const values = args.map((word) => holdWord(b, word));
      const frame = b.hold(b.call(frameAtLevel, "I", first === 1 ? values[0] : "1"));
      locals.forEach((local, index) => {
        const at = first + index * 2;
        compileLink(b, asString(local), b.call(linkTarget, frame, text(b, args[at], values[at])));
      });
      return '""';
    };
  },
  "::tcl::namespace::upvar"(b, args) {
    const locals = constantsOf(args.filter((_, index) => index > 0 && index % 2 === 0));
    if (!b.inProcedure || !locals || args.length % 2 === 0) return undefined;
    return () => {
      const values = args.map((word) => holdWord(b, word));
      const home = b.hold(b.call(requireNamespace, "I", values[0]));
      locals.forEach((local, index) => {
        const name = text(b, args[1 + index * 2], values[1 + index * 2]);
        compileLink(b, asString(local), b.call(namespaceVariable, home, name, '"access"'));
      });
      return '""';
    };
  },
  "::tcl::info::exists": (b, [variable]) =>
    onPlace(b, variable, (place) => {
      const present = `${b.variables.peek(place)}!==undefined`;
      const words = [b.constant(place.name), ...(place.index ? [place.index] : [])];
      return `(${present}${b.variables.framed ? `||${b.call(existsNamed, "I", ...words)}` : ""}?1:0)`;
    }),
};
