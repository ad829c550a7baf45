// The languages that a file may be in. Each also has a row in editor/modes.ts and in worker/runners.ts.

interface Language {
  /** How the names of its files end, in lower case. */
  readonly extensions: readonly string[];
  /**
   * Whether its programs can reach nothing outside the interpreter. Any other could send away what
   * it reads, so it is not given the visitor's other files.
   */
  readonly isConfined: boolean;
}

export const languages = {
  tcl: { extensions: [".tcl", ".tk", ".tm", ".test", ".txt"], isConfined: true },
  typescript: { extensions: [".ts"], isConfined: false },
  python: { extensions: [".py"], isConfined: false },
  r: { extensions: [".r"], isConfined: false },
} satisfies Record<string, Language>;

export type LanguageId = keyof typeof languages;

/** A file is Tcl unless its name says otherwise. */
export function languageOf(fileName: string): LanguageId {
  const name = fileName.toLowerCase();
  const ids = Object.keys(languages) as LanguageId[];
  return ids.find((id) => languages[id].extensions.some((end) => name.endsWith(end))) ?? "tcl";
}
