import { unzipSync } from "fflate";
import { complete, HOW_TO_PACK, isLibraryFile, type LibraryFiles } from "./files.ts";
import { builtin, hasFolders, readFolder } from "./folder.ts";

/** Reads Python's files from wherever the option `library` says. */
export async function loadLibrary(library: string | URL | undefined): Promise<LibraryFiles> {
  if (library === undefined) {
    if (hasFolders) return readFolder();
    throw new Error(
      `Pyodide has no tkinter/ and turtle.py. ${HOW_TO_PACK}, and give its address as the option "library".`,
    );
  }
  if (typeof library !== "string" && !(library instanceof URL))
    throw new TypeError('the option "library" must be a string or a URL');
  const place = String(library);
  if (!hasFolders || /^https?:/.test(place)) return unzip(await download(place), place);
  const { existsSync, statSync, readFileSync } = builtin("fs");
  const path = place.startsWith("file:") ? builtin("url").fileURLToPath(place) : place;
  const isFile = existsSync(path) && statSync(path).isFile();
  return isFile ? unzip(readFileSync(path), path) : readFolder(path);
}

async function download(address: string): Promise<Uint8Array> {
  try {
    const response = await fetch(address);
    if (!response.ok) throw new Error(`status ${response.status}`);
    return new Uint8Array(await response.arrayBuffer());
  } catch (cause) {
    const reason = (cause as Error).message;
    throw new Error(`${address} could not be fetched (${reason}). ${HOW_TO_PACK}.`, { cause });
  }
}

function unzip(zip: Uint8Array, place: string): LibraryFiles {
  let files: LibraryFiles;
  try {
    files = unzipSync(zip, { filter: ({ name }) => isLibraryFile(name) });
  } catch (cause) {
    throw new Error(`${place} is not a zip file. ${HOW_TO_PACK}.`, { cause });
  }
  return complete(files, place, HOW_TO_PACK);
}
