import { asList, asString, formatList, type Value } from "@tclts/core";
import { readScript } from "../channels/script-file.ts";
import { findFiles } from "../files/find.ts";
import { joinPath } from "../files/path.ts";
import { environment, filesOf, nativePath } from "../files/resolve.ts";
import { isInLibrary } from "../host/library-file-system.ts";
import { caught } from "../runtime/completion.ts";
import type { Interpreter } from "../runtime/interpreter.ts";
import type { Task } from "../runtime/outcome.ts";
import { tclError, toTclError, unwindingOf } from "../runtime/unwinding.ts";
import { mayReadIndexes, readPlainIndex } from "./plain-index.ts";
import { Packages } from "./registry.ts";
import { isVersion } from "./version.ts";

/** Index files expect `dir`, and may use these two globals without saying so. */
const INDEX_READER = "{dir file} {global auto_path env; source $file}";

export function autoPath(interp: Interpreter): string[] {
  return asList(interp.tryGetVar("auto_path", interp.globalFrame) ?? "").map(asString);
}

/** `auto_path`, with the folders of npm packages before the system's. */
function searchPath(interp: Interpreter): string[] {
  const { folders } = interp.state(Packages);
  const path = autoPath(interp);
  const system = path.findIndex((folder) => interp.host.platform?.packagePaths?.includes(folder));
  return path.toSpliced(system < 0 ? path.length : system, 0, ...folders);
}

/** The matches of a pattern in a folder of a search path, which may be misspelt or missing. */
export function findOnPath(interp: Interpreter, folder: string, pattern: string): string[] {
  // What is in the built-in library needs no index.
  if (isInLibrary(folder)) return [];
  let base: string;
  try {
    base = nativePath(interp, folder);
  } catch {
    return [];
  }
  return findFiles(interp, base && `${base}/`, pattern).filter((name) =>
    filesOf(interp).permits(`${base || "."}/${name}`, "read"),
  );
}

function readPlainFile(interp: Interpreter, file: string, dir: string): boolean {
  try {
    return readPlainIndex(interp, readScript(interp, file), dir);
  } catch (thrown) {
    // `source` reports a file that cannot be read.
    if (unwindingOf(toTclError(thrown)).escapes) throw thrown;
    return false;
  }
}

/** Sources the `pkgIndex.tcl` files in and just below `auto_path`. Earlier folders have the last word. */
export function* readPackageIndexes(interp: Interpreter, skipped: readonly string[] = []): Task {
  const visited = new Set(skipped);
  const read = new Set<string>();
  let mayRead: boolean | undefined;
  for (;;) {
    // An index may extend the path.
    const folder = searchPath(interp).findLast((candidate) => !visited.has(candidate));
    if (folder === undefined) return "";
    visited.add(folder);
    for (const name of ["*/pkgIndex.tcl", "pkgIndex.tcl"].flatMap((pattern) =>
      findOnPath(interp, folder, pattern),
    )) {
      const below = name.slice(0, -"/pkgIndex.tcl".length);
      const dir = name.includes("/") ? joinPath(`${folder || "."}/${below}`) : folder;
      const file = joinPath(dir, "pkgIndex.tcl");
      if (read.has(file)) continue;
      read.add(file);
      mayRead ??= mayReadIndexes(interp);
      if (mayRead && readPlainFile(interp, file, dir)) continue;
      // The script may redefine anything.
      mayRead = undefined;
      try {
        yield interp.invoke(["::apply", INDEX_READER, dir, file]);
      } catch (thrown) {
        const { message } = caught(interp, thrown);
        yield interp.invoke(["::tclLog", `error reading package index file ${file}: ${message}`]);
      }
    }
  }
}

/** The folders that hold `.tm` modules, in the order in which they are searched. */
export class ModulePath {
  folders: string[];

  constructor(private readonly interp: Interpreter) {
    this.folders = [...(interp.host.platform?.modulePaths ?? [])];
    for (let minor = 0; minor <= 6; minor++) {
      for (const separator of "._") {
        const setting = environment(interp, `TCL8${separator}${minor}_TM_PATH`) ?? "";
        this.folders.unshift(...setting.split(":").filter(Boolean).reverse());
      }
    }
    this.folders = [...new Set(this.folders)];
  }

  /** Puts each folder first in turn. If any is refused, none is added. */
  add(added: readonly string[]): void {
    const folders = [...this.folders];
    for (const folder of added) {
      if (folders.includes(folder)) continue;
      for (const other of folders) {
        if (other.startsWith(`${folder}/`))
          throw tclError(`${folder} is ancestor of existing module path ${other}.`);
        if (folder.startsWith(`${other}/`))
          throw tclError(`${folder} is subdirectory of existing module path ${other}.`);
      }
      folders.unshift(folder);
    }
    this.folders = folders;
  }

  /** Makes known the modules in one folder that share the namespace of the package `name`. */
  register(folder: string, name: string, skip?: (module: string) => boolean): void {
    const packages = this.interp.state(Packages);
    const qualifiers = name.split("::").slice(0, -1);
    const directory = joinPath(folder, ...qualifiers);
    for (const file of findOnPath(this.interp, directory, "*.tm")) {
      const [, last, version = ""] = /^([\p{L}_][\p{L}\d_:]*)-(.*)\.tm$/u.exec(file) ?? [];
      const module = [...qualifiers, last].join("::");
      if (!isVersion(version) || packages.script(module, version) !== undefined) continue;
      if (skip?.(module)) continue;
      const source: Value[] = ["source", "-encoding", "utf-8", joinPath(directory, file)];
      const provide = ["package", "provide", module, version];
      packages.setScript(module, version, `${formatList(provide)};${formatList(source)}`);
    }
  }
}
