// The command lines that make, test and document interfaces.
import { UsageError } from "../options.ts";

export const REPORT_FORMATS = ["tap", "tap13", "junit"] as const;
export const DOC_FORMATS = ["text", "markdown", "html", "tmml"] as const;

export interface TestRequest {
  readonly name: string;
  readonly files: readonly string[];
  readonly object: string;
  readonly options: Readonly<Record<string, string>>;
  readonly format: (typeof REPORT_FORMATS)[number];
  readonly timeLimit: number | undefined;
}

export interface DocRequest {
  readonly name: string;
  readonly files: readonly string[];
  readonly format: (typeof DOC_FORMATS)[number];
}

/** Separates plain words from flags, each of which takes a value and may stand anywhere. */
function split(words: readonly string[], isKnown: (flag: string) => boolean) {
  const plain: string[] = [];
  const flags = new Map<string, string>();
  for (let at = 0; at < words.length; at++) {
    const word = words[at];
    if (!word.startsWith("-")) plain.push(word);
    else if (!isKnown(word)) throw new UsageError(`unknown option "${word}"`);
    else if (++at === words.length) throw new UsageError(`${word} must be followed by a value`);
    else flags.set(word, words[at]);
  }
  return { plain, flags };
}

function formatAmong<Format extends string>(formats: readonly Format[], given?: string): Format {
  const format = formats.find((each) => each === (given ?? formats[0]));
  if (format) return format;
  const choices = `${formats.slice(0, -1).join(", ")} or ${formats.at(-1)}`;
  throw new UsageError(`--format must be ${choices}, not "${given}"`);
}

export function readNewRequest(words: readonly string[]): { name: string; folder: string } {
  const { plain } = split(words, () => false);
  if (plain.length !== 2) throw new UsageError("--new-interface needs a NAME and a DIR");
  return { name: plain[0], folder: plain[1] };
}

export function readTestRequest(words: readonly string[]): TestRequest {
  const isForTests = (flag: string): boolean => !flag.startsWith("--");
  const { plain, flags } = split(
    words,
    (flag) => isForTests(flag) || flag === "--format" || flag === "--time-limit",
  );
  if (plain.length < 3) throw new UsageError("--test-interface needs a NAME, a FILE and an OBJECT");
  const limit = flags.get("--time-limit");
  if (limit !== undefined && !(Number(limit) > 0))
    throw new UsageError(`--time-limit must be a positive number of milliseconds, not "${limit}"`);
  const options = [...flags].filter(([flag]) => isForTests(flag));
  return {
    name: plain[0],
    files: plain.slice(1, -1),
    object: plain[plain.length - 1],
    options: Object.fromEntries(options.map(([flag, value]) => [flag.slice(1), value])),
    format: formatAmong(REPORT_FORMATS, flags.get("--format")),
    timeLimit: limit === undefined ? undefined : Number(limit),
  };
}

export function readDocRequest(words: readonly string[]): DocRequest {
  const { plain, flags } = split(words, (flag) => flag === "--format");
  const [name, ...files] = plain;
  if (name === undefined) throw new UsageError("--doc-interface needs a NAME");
  return { name, files, format: formatAmong(DOC_FORMATS, flags.get("--format")) };
}
