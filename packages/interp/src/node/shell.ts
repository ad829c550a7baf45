import { asString, type TclError, TclList, toBoolean, type Value } from "@tclts/core";
import { createInterp } from "../api/create.ts";
import { engineOf } from "../api/engines.ts";
import type { Interp, InterpOptions } from "../api/interp.ts";
import type { Channel } from "../channels/channel.ts";
import { ChannelTable } from "../channels/table.ts";
import { Exit, exitCommand } from "../commands/exit.ts";
import { sourceFile } from "../commands/source.ts";
import { systemTextOf } from "../encodings/system-text.ts";
import { Autoloader } from "../packages/autoload.ts";
import { Packages } from "../packages/registry.ts";
import { runSpec } from "../runtime/command.ts";
import { familyOf } from "../runtime/family.ts";
import type { Interpreter } from "../runtime/interpreter.ts";
import type { Outcome, Task } from "../runtime/outcome.ts";
import { runStoppable } from "../runtime/stoppable.ts";
import { toTclError, wouldWaitForever } from "../runtime/unwinding.ts";
import { isComplete } from "../syntax/parser.ts";
import { guessAtPrompt } from "./guess.ts";
import { nodeHost } from "./host.ts";
import { exactArguments } from "./native-text.ts";
import { shellProcessAccess } from "./processes/exec.ts";
import { ShellFiles } from "./shell-files.ts";
import { shellInput } from "./shell-input.ts";
import { Terminal } from "./terminal.ts";

export interface ShellOptions {
  argv0: string;
  argv: readonly string[];
  /** Whether a person types the commands. Only then can a busy one be aborted. */
  interactive?: boolean;
  /** The program that `info nameofexecutable` names. */
  executable?: string;
  tier?: InterpOptions["tier"];
}

/** The status of a process that a closed pipe has ended. */
const BROKEN_PIPE = 141;

/**
 * An interpreter that stands in for tclsh. It has the whole machine, and serves events only while a
 * script asks it to.
 */
export class Shell {
  readonly interp: Interp;
  private readonly core: Interpreter;
  private readonly terminal = new Terminal();
  /** `argv0` as Node read it, and with the bytes that Node could not read. */
  private readonly program: { given: string; name: string };

  constructor(options: ShellOptions) {
    const { argv0, argv, interactive = false, executable, tier } = options;
    const host = Object.assign(nodeHost({ executable, batchOutput: !interactive }), {
      stdin: shellInput(),
      files: new ShellFiles(),
      processes: shellProcessAccess,
    });
    this.interp = createInterp({ host: interactive ? this.terminal.attach(host) : host, tier });
    const core = engineOf(this.interp).interpreter;
    this.core = core;
    core.events.automatic = false;
    core.state(Autoloader).lastResort = guessAtPrompt;
    if (!interactive) core.timeSlice = Infinity;
    const [name, ...words] = exactArguments([argv0, ...argv]).map((word) =>
      systemTextOf(core).decode(word),
    );
    this.program = { given: argv0, name };
    core.setVar("argv0", name);
    core.setVar("argv", new TclList(words));
    core.setVar("argc", argv.length);
    core.setVar("tcl_interactive", Number(interactive));
    core.setVar("tcl_rcFileName", "~/.tclshrc");
  }

  /**
   * Runs `main` as the whole program, and gives the status with which the process should exit.
   * By then an error has been reported, and all output written. It never rejects.
   */
  async run(main: () => Promise<unknown>): Promise<number> {
    const { core } = this;
    const onIdle = (): void => this.endHopelessWaits();
    process.on("beforeExit", onIdle);
    try {
      await new Promise((resolve, reject) => {
        core.onUncaught = reject;
        main().then(resolve, reject);
      });
      return await this.exit(0);
    } catch (thrown) {
      if (thrown instanceof Exit) return thrown.status;
      const error = toTclError(thrown);
      if (isBrokenPipe(error)) return await this.exit(BROKEN_PIPE);
      core.warn(`${error.errorInfo}\n`);
      return await this.exit(1);
    } finally {
      process.off("beforeExit", onIdle);
    }
  }

  /** Runs a file as the main script. */
  async source(file: string, encoding?: string): Promise<void> {
    const { core, program } = this;
    const name = file === program.given ? program.name : file;
    try {
      await core.start(() => sourceFile(core, name, encoding, true));
    } catch (thrown) {
      if (!(thrown instanceof Exit)) core.recordError(toTclError(thrown));
      throw thrown;
    }
  }

  /** Runs the file that `tcl_rcFileName` names, if there is one. */
  async sourceStartupFile(): Promise<void> {
    const { core } = this;
    const file = asString(core.tryGetVar("::tcl_rcFileName") ?? "");
    const exists = await this.attempt(() => core.invoke(["::tcl::file::isfile", file]));
    if (exists === 1) await this.attempt(() => sourceFile(core, file));
  }

  /** Runs the commands on standard input, going on after errors, until it ends. */
  async runInput(): Promise<void> {
    const { core } = this;
    let script = "";
    for (;;) {
      if (this.isInteractive) await this.print(await this.prompt(script !== ""));
      const line = await this.attempt(() => core.run(readLine(core)));
      if (typeof line !== "string") return;
      script += `${line}\n`;
      if (!isComplete(script)) continue;
      await this.enter(script);
      script = "";
    }
  }

  /** Whether a script has no open brace, bracket or quote, and can be run. */
  isComplete(script: string): boolean {
    return isComplete(script);
  }

  /** Runs a command that was typed, and shows its result or error. Only `exit` rejects. */
  async enter(script: string, signal?: AbortSignal): Promise<void> {
    const { core } = this;
    if (this.isInteractive && script.trim() !== "") {
      await core.start(() => core.invoke(["::history", "add", script.trimEnd()])).catch(() => {});
    }
    const work = (): Outcome => core.evaluateGlobal(script);
    const result = await this.attempt(signal ? () => runStoppable(core, signal, work) : work);
    // As in wish, windows stay alive while the prompt waits.
    core.events.automatic = core.state(Packages).known.get("Tk")?.provided !== undefined;
    const text = this.isInteractive ? asString(result ?? "") : "";
    if (text !== "") await this.print(`${text}\n`);
  }

  /**
   * The text to show before a line is read: `% `, or what the script in `tcl_prompt1` prints.
   *
   * @param continued - Whether the line continues a command, which `tcl_prompt2` is for.
   */
  async prompt(continued: boolean): Promise<string> {
    const { core, terminal } = this;
    await this.print("");
    terminal.endLine();
    const script = core.tryGetVar(continued ? "::tcl_prompt2" : "::tcl_prompt1");
    const standard = continued ? "" : "% ";
    if (script === undefined) return standard;
    const label = (): string => "(script that generates prompt)";
    return await terminal.capture(async () => {
      const done = await this.attempt(() => core.evaluateGlobal(script, label));
      await this.print(done === undefined ? standard : "");
    });
  }

  private get isInteractive(): boolean {
    return Boolean(toBoolean(this.core.tryGetVar("::tcl_interactive") ?? 0));
  }

  /** Gives the result of `work`, or nothing once its error has been shown. */
  private async attempt(work: () => Outcome): Promise<Value | undefined> {
    try {
      return await this.core.start(work);
    } catch (thrown) {
      const error = toTclError(thrown);
      if (error instanceof Exit || isBrokenPipe(error)) throw error;
      this.core.recordError(error);
      this.core.warn(`${error.message}\n`);
      return undefined;
    }
  }

  private async print(text: string): Promise<void> {
    const { core } = this;
    const channel = core.state(ChannelTable).find("stdout");
    if (!channel?.writable) return;
    channel.output.text += text;
    await this.attempt(() => core.run(flush(core, channel)));
  }

  /** Like tclsh, goes through the `exit` command, which a script may have wrapped. */
  private async exit(status: number): Promise<number> {
    const { core } = this;
    const builtIn = (): Outcome => runSpec(exitCommand, core, [status], "exit");
    for (const work of [() => core.invoke(["::exit", status]), builtIn]) {
      const ending = await core.start(work).catch((thrown: unknown) => thrown);
      if (ending instanceof Exit) return ending.status;
    }
    return status;
  }

  /** Node has nothing left to do, so whatever a script is waiting for cannot happen. */
  private endHopelessWaits(): void {
    const waiting = familyOf(this.core).filter((member) => member.isWaiting);
    // Going through the event loop makes Node ask again if the script waits once more.
    if (waiting.length === 0) return;
    setImmediate(() => {
      for (const member of waiting) member.interruptWaits(wouldWaitForever);
    });
  }
}

function isBrokenPipe(error: TclError): boolean {
  return error.errorCode.startsWith("POSIX EPIPE") && error.message.includes('"stdout"');
}

function* flush(interp: Interpreter, channel: Channel): Task {
  yield* channel.attempt("writing", channel.flush(interp));
  return "";
}

/** The next line of standard input, or 0 if there is none. */
function* readLine(interp: Interpreter): Task {
  const channel = interp.state(ChannelTable).find("stdin");
  if (!channel?.readable) return 0;
  const { blocking } = channel;
  channel.blocking = true;
  try {
    return (yield* channel.attempt("reading", channel.gets(interp), "read")) ?? 0;
  } finally {
    channel.blocking = blocking;
  }
}
