import type { TkTheme } from "@tclts/tk";

/** What the command hands to the page of an exported site. */
export interface PackedProgram {
  /** The path of the main script among `files`. */
  readonly main: string;
  readonly args: readonly string[];
  readonly encoding?: string;
  readonly theme?: TkTheme;
  /** Contents in base64, by path in the page's file system. */
  readonly files: Readonly<Record<string, string>>;
  /** Folders, so that empty ones exist too. */
  readonly folders: readonly string[];
}

export const PROGRAM_VARIABLE = "tcltsProgram";

/** Where the program's folder, its packages and its modules lie in the page's file system. */
export const PROGRAM_FOLDER = "/app";
export const PACKAGE_FOLDER = "/lib";
export const MODULE_FOLDER = "/modules";

/** The most bytes that a site may hold. The page has as much again for what the program writes. */
export const MOST_BYTES = 64 * 2 ** 20;
