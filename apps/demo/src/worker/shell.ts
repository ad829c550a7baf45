import { createInterp, Exit, type Interp, memoryHost, type TclError } from "@tclts/interp";
import { engineOf } from "@tclts/interp/extension";
import { languageOf } from "../languages.ts";
import type { Program } from "../session/protocol.ts";
import { ConsoleInput } from "./console-input.ts";
import { describeBackgroundFailure, describeFailure, HOME } from "./failures.ts";
import { offerPackages } from "./packages.ts";
import { print, reply } from "./page.ts";
import { runners } from "./runners.ts";

/** Runs one program, and the commands that are typed beside it. */
export class Shell {
  private readonly stdin = new ConsoleInput(() => this.prompt());
  private readonly host = memoryHost({
    stdout: (text) => print("stdout", text),
    stderr: (text) => print("stderr", text),
    env: { HOME: HOME.slice(0, -1) },
  });
  private readonly tcl = createInterp({
    host: { ...this.host, stdin: this.stdin },
    onUncaught: (error) => this.report(error),
  });
  private main: Promise<void> = Promise.resolve();
  private unfinishedCommand = "";
  private files: Program["files"] = {};
  private lastBackgroundTrace = "";
  private enterElsewhere: ((line: string) => void) | undefined;

  constructor() {
    this.host.files.mkdir(HOME);
    this.host.files.chdir(HOME);
    this.tcl.eval("set argv0 tclts; set argv {}; set argc 0");
    engineOf(this.tcl).watchBackgroundErrors((error) => this.reportBackground(error));
    // As under wish, a program ends with its main window, but only once its script has.
    offerPackages(this.tcl, () => this.main.then(() => reply({ type: "exit", status: 0 })));
  }

  run(program: Program): Promise<void> {
    const { name, text, files } = program;
    return this.runMain(async (tcl) => {
      this.files = { ...files, [name]: text };
      for (const [file, content] of Object.entries(this.files)) {
        this.host.files.writeFile(HOME + file, content);
      }
      tcl.set("argv0", HOME + name);
      await runners[languageOf(name)](tcl, program, (enter) => {
        this.enterElsewhere = enter;
      });
    });
  }

  runMain(work: (tcl: Interp) => Promise<void>): Promise<void> {
    this.main = work(this.tcl).then(
      () => this.finish(false),
      (error) => {
        this.report(error);
        this.finish(true);
      },
    );
    return this.main;
  }

  async enter(line: string): Promise<void> {
    if (this.enterElsewhere) return this.enterElsewhere(line);
    if (this.stdin.isAwaited) {
      this.stdin.feed(line);
      return this.prompt();
    }
    try {
      const script = `${this.unfinishedCommand}${line}\n`;
      const isComplete = this.tcl.proc("::tcl::info::complete", "boolean")(script);
      this.unfinishedCommand = isComplete ? "" : script;
      this.prompt();
      if (!isComplete) return;
      const result = String(await this.tcl.evalAsync(script));
      this.flushOutput();
      if (result !== "") print("result", `${result}\n`);
    } catch (error) {
      this.report(error);
    }
  }

  private prompt(): void {
    const command = this.unfinishedCommand ? "continuation" : "command";
    reply({ type: "prompt", prompt: this.stdin.isAwaited ? "stdin" : command });
  }

  private finish(hasFailed: boolean): void {
    this.flushOutput();
    reply({ type: "finished", hasFailed });
  }

  private flushOutput(): void {
    try {
      this.tcl.call("::flush", "stdout");
    } catch {
      // The script has closed the channel, which flushed it.
    }
  }

  report(error: unknown): void {
    if (error instanceof Exit) reply({ type: "exit", status: error.status });
    else {
      this.flushOutput();
      reply({ type: "failure", failure: describeFailure(error, this.files) });
    }
  }

  /** `bgerror` shows the trace, so this adds only the place, and once for a callback that keeps failing. */
  private reportBackground(error: TclError): void {
    if (error.errorInfo === this.lastBackgroundTrace) return;
    this.lastBackgroundTrace = error.errorInfo;
    const { message, place } = describeBackgroundFailure(error, this.files);
    if (place) reply({ type: "failure", failure: { message, trace: message, place } });
  }
}
