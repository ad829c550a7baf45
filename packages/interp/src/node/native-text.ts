import { readFileSync } from "node:fs";
import { optional } from "../host/posix-error.ts";
import { escapeBytes, hasEscapes, unescapeBytes } from "../text/escaped-bytes.ts";

// Node reads all text from the system as UTF-8, and puts U+FFFD for bytes that are not.

export const isLossy = (text: string): boolean => text.includes("\ufffd");

/** Exact text in a form that Node's file functions take. */
export function nativeName(exact: string): string | Buffer {
  return hasEscapes(exact) ? Buffer.from(unescapeBytes(exact)) : exact;
}

/** What Linux has kept of how the process was started. */
function startedWith(part: "environ" | "cmdline"): Buffer[] {
  const all = optional(() => readFileSync(`/proc/self/${part}`, "latin1")) ?? "";
  return all
    .split("\0")
    .slice(0, -1)
    .map((entry) => Buffer.from(entry, "latin1"));
}

export function exactVariable(name: string, value: string): string {
  if (!isLossy(value)) return value;
  const entry = startedWith("environ").find((bytes) => `${bytes}` === `${name}=${value}`);
  return entry ? escapeBytes(entry.subarray(entry.indexOf("=") + 1)) : value;
}

/** The exact forms of the last words of the process's command line. */
export function exactArguments(words: readonly string[]): readonly string[] {
  if (!words.some(isLossy)) return words;
  const given = startedWith("cmdline");
  return words.map((word, index) => {
    const bytes = given.at(index - words.length);
    return bytes?.toString() === word ? escapeBytes(bytes) : word;
  });
}
