import { accessSync, constants, statSync } from "node:fs";
import { posixCode } from "../../host/posix-error.ts";
import { hasEscapes, unescapeBytes } from "../../text/escaped-bytes.ts";
import { nativeName } from "../native-text.ts";
import type { Pipeline } from "./pipeline.ts";

/** A program that did not start. Node tells some reasons only later, and `code` is then a guess. */
export class StartFailure extends Error {
  constructor(
    readonly program: string,
    readonly code: string,
    readonly later?: Promise<string>,
  ) {
    super(`${code}: ${program}`);
  }
}

export interface Invocation {
  program: string;
  args: string[];
  cwd: string | undefined;
  env: Record<string, string | undefined>;
}

/**
 * Node passes only UTF-8, so a shell turns other bytes back from octal and then becomes the program.
 * Its arguments are a folder, assignments, `--` and the command.
 */
const DECODER = String.raw`
for word do
  case $word in *\\*) word=$(printf '%bx' "$word"); word=${"$"}{word%x};; esac
  shift; set -- "$@" "$word"
done
cd -P "$1" || exit 127
while shift; [ "$1" != -- ]; do export "$1"; done
shift; exec "$@"`;

function inOctal(exact: string): string {
  const spell = (byte: number) =>
    byte < 0x80 && byte !== 0x5c ? String.fromCharCode(byte) : `\\0${byte.toString(8)}`;
  return Array.from(unescapeBytes(exact), spell).join("");
}

/** The operating system ends each word at a null character. */
const terminated = (word: string): string => word.split("\0", 1)[0];

/** Why a program cannot be started, as far as its file shows. */
export function obstacle(program: string, { directory = ".", env }: Pipeline): string | undefined {
  const folders = program.includes("/") ? [""] : (env.PATH ?? "/bin:/usr/bin").split(":");
  let reason = "ENOENT";
  for (const folder of folders) {
    const path = folder === "" ? program : `${folder}/${program}`;
    const file = nativeName(path[0] === "/" ? path : `${directory}/${path}`);
    try {
      accessSync(file, constants.X_OK);
      if (statSync(file).isFile()) return undefined;
      reason = "EACCES";
    } catch (thrown) {
      if (posixCode(thrown) !== "ENOENT") reason = posixCode(thrown);
    }
  }
  return reason;
}

/** What to ask of Node, to run one of a pipeline's commands. */
export function invocation(command: readonly string[], pipeline: Pipeline): Invocation {
  const words = command.map(terminated);
  const [program, ...args] = words;
  if (program === "") throw new StartFailure(program, "ENOENT");
  const { directory: cwd, env } = pipeline;
  const assignments = Object.keys(env)
    .filter((name) => hasEscapes(env[name] ?? "") && /^[a-z_]\w*$/i.test(name))
    .map((name) => `${name}=${env[name]}`);
  const all = [cwd ?? ".", ...assignments, "--", ...words];
  if (process.platform === "win32" || !all.some(hasEscapes)) return { program, args, cwd, env };
  const reason = obstacle(program, pipeline);
  if (reason) throw new StartFailure(program, reason);
  return {
    program: "/bin/sh",
    args: ["-c", DECODER, "sh", ...all.map(inOctal)],
    cwd: undefined,
    env,
  };
}
