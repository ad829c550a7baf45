// The script of an exported site. It stands in for wish, with the page as the screen.
import { createInterp, Exit, MemoryFileSystem, memoryHost, TclError } from "@tclts/interp";
import { mountTk } from "@tclts/tk/dom";
import { offerPackages } from "./page-packages.ts";
import {
  BUNDLES_VARIABLE,
  MODULE_FOLDER,
  MOST_BYTES,
  PACKAGE_FOLDER,
  type PackedProgram,
  PROGRAM_FOLDER,
  PROGRAM_VARIABLE,
} from "./program.ts";

const status = document.getElementById("status") as HTMLElement;
const lifetime = new AbortController();

function unpack({ files, folders }: PackedProgram): MemoryFileSystem {
  const system = new MemoryFileSystem({}, { capacity: 2 * MOST_BYTES });
  for (const folder of [PACKAGE_FOLDER, ...folders]) system.mkdir(folder);
  for (const [path, base64] of Object.entries(files)) {
    const binary = atob(base64);
    system.writeFile(
      path,
      new Uint8Array(binary.length).map((_, at) => binary.charCodeAt(at)),
    );
  }
  system.chdir(PROGRAM_FOLDER);
  return system;
}

function end(error?: unknown): void {
  if (lifetime.signal.aborted) return;
  lifetime.abort();
  const hasFailed = error !== undefined && !(error instanceof Exit);
  const reason = error instanceof TclError ? error.errorInfo : String(error);
  status.className = hasFailed ? "failed" : "";
  status.textContent = hasFailed
    ? reason
    : "The program has ended. Reload the page to start it again.";
}

async function run(program: PackedProgram | undefined): Promise<void> {
  if (!program) throw new Error("program.js could not be loaded");
  const { main, args, encoding, theme, libraries } = program;
  const host = memoryHost({
    files: unpack(program),
    stdout: (text) => console.log(text.replace(/\n$/, "")),
    stderr: (text) => console.error(text.replace(/\n$/, "")),
    env: { HOME: PROGRAM_FOLDER },
    platform: {
      packagePaths: [...libraries, PACKAGE_FOLDER],
      modulePaths: [...libraries, MODULE_FOLDER],
    },
  });
  const tcl = createInterp({ host, signal: lifetime.signal, onUncaught: end });
  offerPackages(tcl, Reflect.get(globalThis, BUNDLES_VARIABLE) ?? []);
  tcl.set("argv0", main);
  tcl.set("argv", [...args]);
  tcl.set("argc", args.length);
  status.textContent = "";
  // The page's title is the name of the main script.
  const { closed } = mountTk(tcl, document.body, {
    layout: "desktop",
    name: document.title,
    theme,
  });
  await tcl.callAsync("source", ...(encoding ? ["-encoding", encoding] : []), main);
  await closed;
}

run(Reflect.get(globalThis, PROGRAM_VARIABLE)).then(() => end(), end);
