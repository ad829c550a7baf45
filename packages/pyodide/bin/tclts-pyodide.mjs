#!/usr/bin/env node
import { mkdirSync, writeFileSync } from "node:fs";
import { dirname } from "node:path";
import { packTkinter } from "@tclts/pyodide/node";

const USAGE = `Usage: npx @tclts/pyodide pack FILE ?FOLDER?

Packs Python's tkinter/ and turtle.py into a zip file for a page.
They come from FOLDER, or else from the python3 on PATH.`;

const [command, file, folder, ...rest] = process.argv.slice(2);
if (process.argv.includes("--help")) console.log(USAGE);
else if (command !== "pack" || file === undefined || rest.length > 0) {
  console.error(USAGE);
  process.exitCode = 2;
} else {
  try {
    const zip = packTkinter(folder);
    mkdirSync(dirname(file), { recursive: true });
    writeFileSync(file, zip);
  } catch (error) {
    console.error(error.message);
    process.exitCode = 1;
  }
}
