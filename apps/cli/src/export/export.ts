import { realpathSync, statSync } from "node:fs";
import { basename, dirname, parse, posix, relative, sep } from "node:path";
import { createInterp } from "@tclts/interp";
import { findInstalledPackages } from "@tclts/interp/node";
import type { TkTheme } from "@tclts/tk";
import { Contents } from "./contents.ts";
import { addPackages } from "./packages.ts";
import { PROGRAM_FOLDER } from "./program.ts";
import { checkDestination, writeSite } from "./site.ts";

export interface ProgramToExport {
  readonly file: string;
  readonly args: readonly string[];
  readonly encoding?: string;
  readonly theme?: TkTheme;
}

function checkProgram({ file, encoding }: ProgramToExport): void {
  const status = statSync(file, { throwIfNoEntry: false });
  if (!status?.isFile()) {
    throw new Error(
      `couldn't read file "${file}": ${status ? "not a regular file" : "no such file or directory"}`,
    );
  }
  const known = createInterp().proc("encoding", ["string"])("names");
  if (encoding !== undefined && !known.includes(encoding)) {
    throw new Error(
      `a page cannot read the encoding "${encoding}": it has ${known.sort().join(", ")}`,
    );
  }
}

function section(heading: string, lines: readonly string[]): string {
  return lines.length === 0 ? "" : `${heading}:\n${lines.map((line) => `  ${line}\n`).join("")}`;
}

/** Settles once the text is out, even if that is a pipe, since the process exits at once. */
function print(stream: NodeJS.WriteStream, text: string): Promise<unknown> {
  return new Promise((resolve) => stream.on("error", resolve).write(text, resolve));
}

/** Writes a static site that runs a program, says what went into it, and gives the exit status. */
export async function exportProgram(site: string, program: ProgramToExport): Promise<number> {
  checkProgram(program);
  checkDestination(site);
  const file = realpathSync(program.file);
  const main = `${PROGRAM_FOLDER}/${basename(file)}`;
  const contents = new Contents();
  contents.addFile(file, main);
  contents.addFolder(dirname(file), PROGRAM_FOLDER, dirname(file));
  const installed = findInstalledPackages(file);
  const { included, warnings, bundles } = await addPackages(contents, main, file, installed);
  const libraries = installed.folders
    .map(({ path }) => posix.join(PROGRAM_FOLDER, ...relative(dirname(file), path).split(sep)))
    .filter(
      (path) => `${path}/`.startsWith(`${PROGRAM_FOLDER}/`) && contents.folders.includes(path),
    );

  const { files, folders, leftOut } = contents;
  writeSite(
    site,
    parse(file).name,
    {
      main,
      args: program.args,
      encoding: program.encoding,
      theme: program.theme,
      files: Object.fromEntries(
        [...files].map(([path, bytes]) => [path, bytes.toString("base64")]),
      ),
      folders,
      libraries,
    },
    bundles,
  );

  const listing = [
    section("Files", [...files.keys()]),
    section("Packages", included),
    section("Left out", leftOut),
  ];
  await print(
    process.stdout,
    `${listing.join("")}Wrote ${site}. Whoever can open it can read these files.\n`,
  );
  await print(process.stderr, warnings.map((warning) => `tclts: warning: ${warning}\n`).join(""));
  return 0;
}
