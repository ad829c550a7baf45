// Runs R. webR is driven from this worker, since R can have its owner evaluate JavaScript, and a page has the saved edits.
import { installTcltk } from "@tclts/webr";
import { WebR } from "webr";
import type { Prompt } from "../session/protocol.ts";
import { LineError } from "./failures.ts";
import { print, reply, whileLoading } from "./page.ts";
import type { Runner } from "./runner.ts";

const PROMPTS: Record<string, Prompt> = { "> ": "r", "+ ": "r-continuation" };

/** Runs a file as `source` does. Gives nothing, or an error's message and the line of the top-level expression. */
const RUN_FILE = `local({
  line <- NULL
  tryCatch({
    code <- parse(file, keep.source = TRUE, encoding = "UTF-8")
    for (index in seq_along(code)) {
      line <- attr(code, "srcref")[[index]][1L]
      withCallingHandlers(eval(code[[index]], globalenv()), warning = function(warning) {
        message("Warning: ", conditionMessage(warning))
        tryInvokeRestart("muffleWarning")
      })
    }
    character()
  }, error = function(error) c(conditionMessage(error), line))
})`;

async function start(): Promise<WebR> {
  // This script is in the site's "assets" folder.
  const baseUrl = new URL("../webr/", location.href).href;
  const webR = new WebR({ baseUrl, repoUrl: `${baseUrl}packages`, RArgs: ["--quiet"] });
  await webR.init();
  const { port1, port2 } = new MessageChannel();
  reply({ type: "screen", port: port2 }, port2);
  await installTcltk(webR, { port: port1, theme: "auto" });
  return webR;
}

async function showOutput(webR: WebR): Promise<void> {
  for await (const { type, data } of webR.stream()) {
    if (type === "stdout" || type === "stderr") print(type, `${data}\n`);
    if (type !== "prompt") continue;
    if (!Object.hasOwn(PROMPTS, data)) print("stdout", data);
    reply({ type: "prompt", prompt: Object.hasOwn(PROMPTS, data) ? PROMPTS[data] : "stdin" });
  }
}

export const run: Runner = async (_, { name, text }, takeConsole) => {
  const started = whileLoading("R", start);
  takeConsole((line) => void started.then((webR) => webR.writeConsole(line)));
  const webR = await started;
  void showOutput(webR);
  await webR.FS.writeFile(`./${name}`, new TextEncoder().encode(text));
  const options = { env: { file: `./${name}` }, captureStreams: false, captureConditions: false };
  const [message, line] = await webR.evalRRaw(RUN_FILE, "string[]", options);
  if (message === undefined) return;
  // A syntax error has its place in its message.
  throw new LineError(message, name, Number(line ?? /:(\d+):\d+: /.exec(message)?.[1] ?? 1));
};
