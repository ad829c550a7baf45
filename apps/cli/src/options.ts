/** A fault in the command line. */
export class UsageError extends Error {}

interface Option {
  /** The name of the value that follows it, if one does. */
  readonly value?: string;
  readonly help: string;
}

const OPTIONS = {
  "-encoding": { value: "NAME", help: "Read FILE in this encoding" },
  "--tk": { help: "Load Tk, and show its windows in a browser tab" },
  "--no-open": { help: "Load Tk, and only print the address of its tab" },
  "--headless": { help: "Load Tk, with no screen" },
  "--theme": { value: "NAME", help: "Give Tk the modern theme: light, dark or auto" },
  "--export": { value: "DIR", help: "Write a static site that runs FILE in a browser" },
  "--help": { help: "Show this help" },
  "--version": { help: "Show the version" },
} as const satisfies Record<string, Option>;

type OptionName = keyof typeof OPTIONS;

/** These take the whole command line, and run no main script. */
const INTERFACE_ACTIONS = {
  "--new-interface": { value: "NAME DIR", help: "Write an npm package for a new interface" },
  "--test-interface": {
    value:
      "NAME FILE ... OBJECT ?-option value ...?\n      ?--format tap|tap13|junit? ?--time-limit MS?",
    help: "Run an interface's compliance tests on an object",
  },
  "--doc-interface": {
    value: "NAME ?FILE ...? ?--format text|markdown|html|tmml?",
    help: "Print an interface's documentation",
  },
} as const satisfies Record<string, Option>;

export type InterfaceAction = keyof typeof INTERFACE_ACTIONS;

export function isInterfaceAction(word: string): word is InterfaceAction {
  return Object.hasOwn(INTERFACE_ACTIONS, word);
}

export interface CommandLine {
  /** The options that were given. One that takes no value has the empty string. */
  readonly options: ReadonlyMap<OptionName, string>;
  readonly file: string | undefined;
  readonly args: readonly string[];
}

/** Reads the options before the file. All that follows the file belongs to the script. */
export function parseCommandLine(words: readonly string[]): CommandLine {
  const options = new Map<OptionName, string>();
  const args = [...words];
  while (Object.hasOwn(OPTIONS, args[0] ?? "")) {
    const name = args.shift() as OptionName;
    const option: Option = OPTIONS[name];
    const value = option.value ? args.shift() : "";
    if (value === undefined) throw new UsageError(`${name} must be followed by ${option.value}`);
    options.set(name, value);
  }
  const [first = "-"] = args;
  if (first === "--") args.shift();
  else if (isInterfaceAction(first)) throw new UsageError(`${first} must come first`);
  else if (first.startsWith("--")) throw new UsageError(`unknown option "${first}"`);
  // As in tclsh, a first word with a dash is an argument for the commands on standard input.
  const file = first === "--" || !first.startsWith("-") ? args.shift() : undefined;
  if (options.has("-encoding") && file === undefined) {
    throw new UsageError("-encoding needs a FILE to read");
  }
  const theme = options.get("--theme");
  if (theme !== undefined && !["light", "dark", "auto"].includes(theme)) {
    throw new UsageError(`--theme must be light, dark or auto, not "${theme}"`);
  }
  if (options.has("--export")) {
    if (file === undefined) throw new UsageError("--export needs a DIR and a FILE");
    const screen = (["--headless", "--no-open"] as const).find((name) => options.has(name));
    if (screen) throw new UsageError(`--export cannot be combined with ${screen}`);
  }
  return { options, file, args };
}

export function helpText(): string {
  const rows = Object.entries<Option>(OPTIONS).map(
    ([name, { value = "", help }]) => `  ${`${name} ${value}`.padEnd(17)}${help}\n`,
  );
  const actions = Object.entries(INTERFACE_ACTIONS).map(
    ([name, { value, help }]) => `  ${name} ${value}\n${" ".repeat(19)}${help}\n`,
  );
  return `Usage: tclts ?OPTION ...? ?FILE? ?ARG ...?

Runs the Tcl script in FILE, with the ARGs in argv. Without a FILE it shows a
prompt, or reads commands from standard input if that is not a terminal.

${rows.join("")}
For interfaces, in place of all the above:

${actions.join("")}`;
}
