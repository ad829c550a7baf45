/** A mistake in a tool's arguments or surroundings; shown without a stack trace. */
export class UsageError extends Error {}

/** Runs a tool's main function and makes its result the exit status. */
export async function runTool(usage: string, main: () => Promise<number>): Promise<void> {
  if (process.argv.includes("--help")) return console.log(usage);
  // npm runs scripts from the root, but paths in arguments are relative to where they were typed.
  if (process.env.INIT_CWD) process.chdir(process.env.INIT_CWD);
  try {
    process.exitCode = await main();
  } catch (error) {
    const { code, message } = error as NodeJS.ErrnoException;
    if (!(error instanceof UsageError) && !code?.startsWith("ERR_PARSE_ARGS")) throw error;
    console.error(`${message}\nRun with --help for the usage.`);
    process.exitCode = 2;
  }
}

export function positiveInteger(option: string, text: string): number {
  if (/^[1-9]\d*$/.test(text)) return Number(text);
  throw new UsageError(`--${option} needs a positive integer, not "${text}".`);
}
