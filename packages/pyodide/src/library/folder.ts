// Reading tkinter from an installed Python. Node's modules are asked for, not imported, so that a
// bundle for a page can hold this file.
import { complete, isLibraryFile, type LibraryFiles } from "./files.ts";

interface Builtins {
  fs: {
    existsSync(path: string): boolean;
    readdirSync(path: string): string[];
    readFileSync(path: string): Uint8Array;
    statSync(path: string): { isFile(): boolean };
  };
  url: { fileURLToPath(url: string): string };
  child_process: {
    spawnSync(program: string, args: string[]): { status: number | null; stdout: unknown };
  };
}

const { process } = globalThis as { process?: { getBuiltinModule?(id: string): unknown } };

const HOW_TO_INSTALL =
  "Install Python 3 with tkinter (on Debian, python3-tk), or name the folder that holds tkinter/ and turtle.py";

export const hasFolders = process?.getBuiltinModule !== undefined;

export function builtin<Name extends keyof Builtins>(name: Name): Builtins[Name] {
  return process?.getBuiltinModule?.(`node:${name}`) as Builtins[Name];
}

/** The standard library of the Python on PATH. */
function findFolder(): string {
  const ask = ["-I", "-X", "utf8", "-c", "import sysconfig; print(sysconfig.get_path('stdlib'))"];
  for (const program of ["python3", "python"]) {
    const { status, stdout } = builtin("child_process").spawnSync(program, ask);
    if (status === 0) return String(stdout).trim();
  }
  throw new Error(`There is no python3 on PATH to take tkinter from. ${HOW_TO_INSTALL}.`);
}

/** Python's licence comes along where the folder has it, since the files may be passed on. */
export function readFolder(folder: string = findFolder()): LibraryFiles {
  const { existsSync, readdirSync, readFileSync } = builtin("fs");
  const modules = existsSync(`${folder}/tkinter`) ? readdirSync(`${folder}/tkinter`) : [];
  const paths = ["turtle.py", ...modules.map((name) => `tkinter/${name}`)].filter(isLibraryFile);
  const files: LibraryFiles = {};
  for (const path of [...paths, "LICENSE.txt"]) {
    if (existsSync(`${folder}/${path}`)) files[path] = readFileSync(`${folder}/${path}`);
  }
  return complete(files, `The folder ${folder}`, HOW_TO_INSTALL);
}
