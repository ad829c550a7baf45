// The three files of an exported site. The program's own files are packed into one of them, so that
// no server can hide, run or re-encode any.
import {
  closeSync,
  existsSync,
  lstatSync,
  mkdirSync,
  openSync,
  readdirSync,
  readFileSync,
  readSync,
  statSync,
  writeFileSync,
} from "node:fs";
import { join } from "node:path";
import { BUNDLES_VARIABLE, type Bundle, type PackedProgram, PROGRAM_VARIABLE } from "./program.ts";

/** Begins each file, and is how every later release knows that it may replace it. */
const MARK = "Written by tclts --export";
const FILES = ["index.html", "program.js", "tclts.js"] as const;

function page(title: string): string {
  const escaped = title.replace(/[^\w .-]/gu, (character) => `&#${character.codePointAt(0)};`);
  return `<!doctype html>
<!-- ${MARK} -->
<html>
<meta charset="utf-8">
<meta name="viewport" content="width=device-width, initial-scale=1">
<meta name="color-scheme" content="light dark">
<title>${escaped}</title>
<link rel="icon" href="data:,">
<style>
  html, body { height: 100%; margin: 0; background: light-dark(#e9ecf1, #262c3a); }
  #status { position: fixed; inset: 40% 16px auto; text-align: center; font: 16px system-ui, sans-serif; }
  #status.failed { inset: 16px; overflow: auto; text-align: left; white-space: pre-wrap; font: 14px monospace; }
</style>
<p id="status" role="status">Loading&hellip;<noscript> This program needs JavaScript.</noscript></p>
<script src="program.js"></script>
<script src="tclts.js"></script>
</html>
`;
}

function isOwnFile(folder: string, name: string): boolean {
  const path = join(folder, name);
  if (!FILES.some((own) => own === name) || !lstatSync(path).isFile()) return false;
  const start = Buffer.alloc(64);
  const file = openSync(path, "r");
  try {
    readSync(file, start);
  } finally {
    closeSync(file);
  }
  return start.includes(MARK);
}

export function isExportedSite(folder: string): boolean {
  return FILES.every((name) => existsSync(join(folder, name)) && isOwnFile(folder, name));
}

/** @throws Error unless the folder is missing, or holds nothing but an earlier export. */
export function checkDestination(folder: string): void {
  if (folder === "") throw new Error("the name of the site's folder is empty");
  if (!existsSync(folder)) return;
  if (!statSync(folder).isDirectory()) throw new Error(`"${folder}" is not a folder`);
  const other = readdirSync(folder).find((name) => !isOwnFile(folder, name));
  if (other !== undefined) {
    throw new Error(
      `"${folder}" holds other things, such as "${other}": choose a new or empty folder`,
    );
  }
}

/** In ASCII, names mean the same whatever encoding the server declares. */
function asciiJson(value: unknown): string {
  return JSON.stringify(value).replace(
    /[\u007f-\uffff]/g,
    (unit) => `\\u${unit.charCodeAt(0).toString(16).padStart(4, "0")}`,
  );
}

export function writeSite(
  folder: string,
  title: string,
  program: PackedProgram,
  bundles: readonly Bundle[],
): void {
  const runtime = readFileSync(new URL("site-runtime.js.txt", import.meta.url), "utf8");
  const packed = bundles.map(
    ({ offers, code }) =>
      `{offers: ${asciiJson(offers)}, run(module, exports, require) {${code}\n}}`,
  );
  const texts: Record<(typeof FILES)[number], string> = {
    "index.html": page(title),
    "program.js": `// ${MARK}\nvar ${PROGRAM_VARIABLE} = ${asciiJson(program)};\nvar ${BUNDLES_VARIABLE} = [${packed}];\n`,
    "tclts.js": `// ${MARK}\n${runtime}`,
  };
  mkdirSync(folder, { recursive: true });
  for (const name of FILES) writeFileSync(join(folder, name), texts[name]);
}
