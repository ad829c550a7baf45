import { writeSync } from "node:fs";
import type { InterpOptions } from "@tclts/interp";
import { offerInstalledPackages, Shell } from "@tclts/interp/node";
import type { TkTheme } from "@tclts/tk";
import manifest from "../package.json" with { type: "json" };
import { offerInterface } from "./interface.ts";
import { helpText, isInterfaceAction, parseCommandLine, UsageError } from "./options.ts";
import { offerShippedPackages } from "./shipped.ts";
import { offerTk } from "./tk.ts";
import { isWishOption } from "./wish-options.ts";
import { isWishScript } from "./wish-script.ts";

/** Runs the command, and gives its exit status. */
async function run(words: readonly string[]): Promise<number> {
  const [first = "", ...others] = words;
  if (isInterfaceAction(first))
    return (await import("./interfaces/run.ts")).runInterfaceAction(first, others);
  const { options, file, args } = parseCommandLine(words);
  if (options.has("--help") || options.has("--version")) {
    writeSync(1, options.has("--help") ? helpText() : `tclts ${manifest.version} (Tcl 8.6)\n`);
    return 0;
  }
  const theme = options.get("--theme") as TkTheme | undefined;
  const site = options.get("--export");
  if (site !== undefined && file !== undefined) {
    const { exportProgram } = await import("./export/export.ts");
    return exportProgram(site, { file, args, encoding: options.get("-encoding"), theme });
  }
  const executable = process.argv[1];
  const interactive = file === undefined && (await import("node:tty")).isatty(0);
  const argv0 = file ?? executable;
  const tier = chosenTier();
  const shell = new Shell({ argv0, argv: args, interactive, executable, tier });
  const headless = options.has("--headless");
  const wantsTk = headless || options.has("--tk") || options.has("--no-open");
  const shown = options.has("--no-open") ? "address" : "tab";
  offerInterface(shell.interp);
  offerShippedPackages(shell.interp);
  offerInstalledPackages(shell.interp, file);
  const tk = offerTk(shell.interp, {
    screen: headless || process.env.TCLTS_HEADLESS ? "headless" : shown,
    script: file,
    theme,
  });
  const status = await shell.run(async () => {
    if (wantsTk || (file === undefined ? isWishOption(args[0]) : isWishScript(file)))
      await tk.load();
    if (file !== undefined) await shell.source(file, options.get("-encoding")).catch(tk.fail);
    else {
      await shell.sourceStartupFile();
      if (interactive) return (await import("./prompt/prompt.ts")).runPrompt(shell);
      await shell.runInput();
    }
    await tk.mainLoop();
  });
  if (tk.hint) writeSync(2, `tclts: ${tk.hint}\n`);
  return status;
}

function chosenTier(): InterpOptions["tier"] {
  const tier = process.env.TCLTS_TIER || "auto";
  if (tier === "auto" || tier === "walker" || tier === "compiler") return tier;
  throw new UsageError(`TCLTS_TIER must be auto, walker or compiler, not "${tier}"`);
}

/** Ends the process without a JavaScript stack, which would mean nothing to a Tcl user. */
function fail(error: unknown): never {
  const usage = error instanceof UsageError;
  const message = error instanceof Error ? error.message : String(error);
  writeSync(2, `tclts: ${message}\n${usage ? 'Try "tclts --help".\n' : ""}`);
  process.exit(usage ? 2 : 1);
}

export function main(): void {
  process.on("uncaughtException", fail);
  run(process.argv.slice(2)).then((status) => process.exit(status), fail);
}
