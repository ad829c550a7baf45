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
  /** Those of `folders` that a `tclts` field names as its `path`. */
  readonly libraries: readonly string[];
}

export interface PackedOffer {
  readonly name: string;
  readonly version: string;
  /** For an interface: the name under which the module exports it. */
  readonly definition?: string;
}

/** The modules of one npm package, as `bundle.mjs` made them. One that a page cannot run has no offer. */
export interface Bundle {
  readonly offers: readonly (PackedOffer | null)[];
  readonly code: string;
}

/** The same in the page, where the code has become a function. */
export interface PackedBundle extends Omit<Bundle, "code"> {
  run(module: object, exports: object, require: (name: string) => object): void;
}

export const BUNDLES_VARIABLE = "tcltsBundles";
export const PROGRAM_VARIABLE = "tcltsProgram";

/** Where the program's folder, its packages and its modules lie in the page's file system. */
export const PROGRAM_FOLDER = "/app";
export const PACKAGE_FOLDER = "/lib";
export const MODULE_FOLDER = "/modules";

/** The most bytes that a site may hold. The page has as much again for what the program writes. */
export const MOST_BYTES = 64 * 2 ** 20;
