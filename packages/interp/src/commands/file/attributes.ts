import { asString, TclList, toInteger, type Value } from "@tclts/core";
import { filesOf, nativePath } from "../../files/resolve.ts";
import type { Account, FileChanges } from "../../host/file-system.ts";
import { attempt } from "../../host/posix-error.ts";
import { choose } from "../../runtime/choice.ts";
import type { CommandSpec } from "../../runtime/command.ts";
import type { Interpreter } from "../../runtime/interpreter.ts";
import { tclError } from "../../runtime/unwinding.ts";
import { statusOf } from "./status.ts";

const ATTRIBUTES = ["-group", "-owner", "-permissions"] as const;
type Attribute = (typeof ATTRIBUTES)[number];

const MODE_BITS: Readonly<Record<string, number>> = {
  u: 0o4700,
  g: 0o2070,
  o: 0o1007,
  a: 0o7777,
  r: 0o444,
  w: 0o222,
  x: 0o111,
  s: 0o6000,
  t: 0o1000,
};

const bitsOf = (letters: string): number =>
  [...letters].reduce((bits, letter) => bits | (MODE_BITS[letter] ?? 0), 0);

/** Reads permissions written as `ls` shows them or as `chmod` takes them. */
function symbolicPermissions(text: string, current: number): number {
  if (/^([r-][w-][xsS-]){2}[r-][w-][xtT-]$/.test(text)) {
    return [..."ugo"].reduce((mode, who, index) => {
      const triple = text.slice(3 * index, 3 * index + 3).replace(/[st]/, "x$&");
      return mode | (bitsOf(who) & bitsOf(triple.toLowerCase()));
    }, 0);
  }
  return text.split(",").reduce((mode, clause) => {
    const [, who, operator, what] = /^([ugoa]*)([-+=])([rwxst]*)$/.exec(clause) ?? [];
    if (!operator)
      throw tclError(`unknown permission string format "${text}"`, "TCL", "VALUE", "PERMISSION");
    const mask = bitsOf(who || "a");
    const bits = mask & bitsOf(what);
    return operator === "-" ? mode & ~bits : (operator === "=" ? mode & ~mask : mode) | bits;
  }, current);
}

function accountsFor(interp: Interpreter, attribute: Attribute): Account[] {
  const { accounts } = filesOf(interp);
  return (attribute === "-owner" ? accounts?.users() : accounts?.groups()) ?? [];
}

function getAttribute(interp: Interpreter, name: string, attribute: Attribute): Value {
  const { permissions, uid = 0, gid = 0 } = statusOf(interp, name);
  if (attribute === "-permissions") {
    const directory = statusOf(interp, name).type === "directory" ? 0o40000 : 0;
    return `0${(directory | permissions).toString(8).padStart(4, "0")}`;
  }
  const id = attribute === "-owner" ? uid : gid;
  return accountsFor(interp, attribute).find((account) => account.id === id)?.name ?? id;
}

function setAttribute(interp: Interpreter, name: string, attribute: Attribute, value: Value): void {
  const context = `could not set ${attribute.slice(1)} for file "${name}"`;
  const text = asString(value);
  let number = toInteger(value);
  let changes: FileChanges;
  if (attribute === "-permissions") {
    number ??= symbolicPermissions(text, statusOf(interp, name).permissions);
    changes = { permissions: Number(number) & 0o7777 };
  } else {
    const owner = attribute === "-owner";
    number ??= accountsFor(interp, attribute).find((account) => account.name === text)?.id;
    if (number === undefined) {
      const message = `${context}: ${owner ? "user" : "group"} "${text}" does not exist`;
      const code = owner ? ["SETOWN", "NO_USER"] : ["SETGRP", "NO_GROUP"];
      throw tclError(message, "TCL", "OPERATION", ...code);
    }
    changes = { [owner ? "uid" : "gid"]: Number(number) };
  }
  attempt(context, () => filesOf(interp).change(nativePath(interp, name), changes));
}

export const attributesCommand: CommandSpec = {
  arity: [1, Infinity],
  usage: "name ?-option value ...?",
  run(interp, [file, ...options]) {
    const name = asString(file);
    if (options.length === 0)
      return new TclList(ATTRIBUTES.flatMap((key) => [key, getAttribute(interp, name, key)]));
    if (options.length === 1) return getAttribute(interp, name, choose(options[0], ATTRIBUTES));
    for (let index = 0; index < options.length; index += 2) {
      const attribute = choose(options[index], ATTRIBUTES);
      if (index + 1 === options.length) {
        const message = `value for "${asString(options[index])}" missing`;
        throw tclError(message, "TCL", "OPERATION", "FATTR", "NOVALUE");
      }
      setAttribute(interp, name, attribute, options[index + 1]);
    }
    return "";
  },
};
