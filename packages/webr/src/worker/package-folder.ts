import type { RModule } from "./webr.ts";

const FOLDER = "/usr/lib/R/library/tcltk";

function readTree(fs: RModule["FS"], folder: string): [path: string, bytes: Uint8Array][] {
  return fs.readdir(folder).flatMap((name) => {
    const path = `${folder}/${name}`;
    if (name === "." || name === "..") return [];
    return fs.isDir(fs.stat(path).mode) ? readTree(fs, path) : [[path, fs.readFile(path)]];
  });
}

/** What is there cannot be written to: a part of an archive, or a stand-in that would mount that again. */
function replaceFile(fs: RModule["FS"], path: string, contents: string | Uint8Array): void {
  fs.mkdirTree(path.slice(0, path.lastIndexOf("/")));
  // Under Node there are both, one hidden by the other.
  while (fs.analyzePath(path).exists) fs.unlink(path);
  fs.writeFile(path, contents);
}

/** Puts our code in the place of webR's stub. Its description, help and demos stay. */
export function replacePackageCode(fs: RModule["FS"], code: string): void {
  try {
    // This makes webR fetch the folder. In a page it is then mounted, read-only.
    fs.readFile(`${FOLDER}/DESCRIPTION`);
  } catch (cause) {
    const advice = "serve all of webR's folder, and its .gz files without Content-Encoding: gzip";
    throw new Error(`webR cannot load ${FOLDER}: ${advice}`, { cause });
  }
  if (fs.lookupPath(FOLDER).node.mount.mountpoint === FOLDER) {
    const files = readTree(fs, FOLDER);
    fs.unmount(FOLDER);
    for (const [path, bytes] of files) replaceFile(fs, path, bytes);
  }
  replaceFile(fs, `${FOLDER}/R/tcltk`, code);
}
