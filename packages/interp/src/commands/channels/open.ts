import { asInt, asList, asString, TclError, type Value } from "@tclts/core";
import { type FileAccess, openFile } from "../../channels/drivers/file.ts";
import { makeBinary } from "../../channels/options.ts";

import { listChoices } from "../../runtime/choice.ts";
import type { CommandSpec } from "../../runtime/command.ts";
import { addErrorInfo } from "../../runtime/unwinding.ts";
import { ofThisCopy, processesOf } from "./outside.ts";

type Access = FileAccess & { binary?: boolean };

const FLAGS: Readonly<Record<string, Access>> = {
  RDONLY: { read: true, write: false },
  WRONLY: { read: false, write: true },
  RDWR: { read: true, write: true },
  APPEND: { append: true },
  BINARY: { binary: true },
  CREAT: { create: true },
  EXCL: { exclusive: true },
  NOCTTY: {},
  NONBLOCK: { nonblocking: true },
  TRUNC: { truncate: true },
};

function flagsIn(mode: string): string[] {
  try {
    return asList(mode).map(asString);
  } catch (thrown) {
    throw addErrorInfo(thrown as TclError, `while processing open access modes "${mode}"`);
  }
}

function parseAccess(mode: string): Access {
  if (/^[a-z]/.test(mode)) {
    if (!/^[rwa](\+?b?|b\+)$/.test(mode)) throw new TclError(`illegal access mode "${mode}"`);
    const [kind] = mode;
    return {
      read: kind === "r" || mode.includes("+"),
      write: kind !== "r" || mode.includes("+"),
      create: kind !== "r",
      truncate: kind === "w",
      append: kind === "a" && !mode.includes("+"),
      atEnd: kind === "a",
      binary: mode.includes("b"),
    };
  }
  const access: Access = {};
  for (const flag of flagsIn(mode)) {
    if (!Object.hasOwn(FLAGS, flag)) {
      throw new TclError(
        `invalid access mode "${flag}": must be ${listChoices(Object.keys(FLAGS))}`,
      );
    }
    Object.assign(access, FLAGS[flag]);
  }
  if (access.read === undefined) {
    throw new TclError("access mode must include either RDONLY, WRONLY, or RDWR");
  }
  return access;
}

export const openCommand: CommandSpec = {
  arity: [1, 3],
  usage: "fileName ?access? ?permissions?",
  *task(interp, [file, mode = "r", bits = 0o666]: Value[]) {
    const permissions = asInt(bits) & 0o7777;
    const access = parseAccess(asString(mode));
    const name = asString(file);
    const channel = name.startsWith("|")
      ? yield* ofThisCopy(processesOf(interp, name.slice(1))).open(
          interp,
          asList(name.slice(1)).map(asString),
          access,
        )
      : openFile(interp, name, { ...access, permissions });
    if (access.binary) makeBinary(channel);
    return channel.name;
  },
};
