// The functions that stand for one Tcl command each.
import type { Argument, Tagged } from "../calls/arguments.ts";
import { Call } from "../calls/call.ts";
import type { Session } from "../session.ts";
import type { TclObj } from "../values/object.ts";
import type { Datum } from "../values/writing.ts";
import type { TkWin } from "../windows/window.ts";
import type {
  DirectoryOptions,
  GridOptions,
  GridTrackOptions,
  MessageBoxOptions,
  OpenFileOptions,
  PackOptions,
  PlaceOptions,
  SaveFileOptions,
} from "./command-options.ts";
import { TCL_COMMANDS, TK_COMMANDS, WAITING_COMMANDS } from "./command-tables.ts";
import type { Text, Window } from "./option-types.ts";
import { SUBCOMMANDS } from "./subcommand-table.ts";
import { fromTable } from "./table.ts";

type Command = (...args: Argument[]) => TclObj;
type Subcommand = (widget: Window, ...args: Argument[]) => TclObj;
type WaitingCommand = (...args: Argument[]) => Promise<TclObj>;
type CommandWith<Options> = (...args: (Datum | Options)[]) => TclObj;
type Dialog<Options> = (options?: Options) => Promise<TclObj>;

/** The functions whose options are known. */
interface TypedCommands {
  /** Changes a widget's options, or describes them. */
  tkconfigure<Options>(
    widget: TkWin<Options> | string,
    ...args: (string | (unknown extends Options ? Tagged : NoInfer<Options>))[]
  ): TclObj;
  readonly tkpack: CommandWith<PackOptions>;
  readonly tkpackConfigure: CommandWith<PackOptions>;
  readonly tkgrid: CommandWith<GridOptions>;
  readonly tkgridConfigure: CommandWith<GridOptions>;
  readonly tkgridColumnconfigure: CommandWith<GridTrackOptions>;
  readonly tkgridRowconfigure: CommandWith<GridTrackOptions>;
  readonly tkplace: CommandWith<PlaceOptions>;
  readonly tkplaceConfigure: CommandWith<PlaceOptions>;
  readonly tkchooseDirectory: Dialog<DirectoryOptions>;
  readonly tkgetOpenFile: Dialog<OpenFileOptions>;
  readonly tkgetSaveFile: Dialog<SaveFileOptions>;
  readonly tkmessageBox: Dialog<MessageBoxOptions>;
  /** A window's title. */
  tktitle(x: Window): TclObj;
  /** R's `tktitle(x) <- value`. */
  setTktitle(x: Window, value: Text | TclObj): void;
}

type Untyped<Table, Wrapper> = {
  readonly [Name in Exclude<keyof Table, keyof TypedCommands>]: Wrapper;
};

export type WrapperApi = TypedCommands &
  Untyped<typeof SUBCOMMANDS, Subcommand> &
  Untyped<typeof TCL_COMMANDS & typeof TK_COMMANDS, Command> &
  Untyped<typeof WAITING_COMMANDS, WaitingCommand>;

export function wrapperApi(session: Session): WrapperApi {
  const { windows } = session;

  function call(prefix: string, args: readonly unknown[]): Call {
    const words = prefix.split(" ");
    return new Call(session, [...words, ...args], words.length);
  }

  function tkCall(prefix: string, args: readonly unknown[]): Call {
    windows.requireTk();
    return call(prefix, args);
  }

  function subcommand(prefix: string): Subcommand {
    const words = prefix.split(" ");
    return (widget, ...args) => {
      if (typeof widget !== "string") windows.check(widget, "widget");
      windows.requireTk();
      return new Call(session, [widget, ...words, ...args], words.length).run();
    };
  }

  function waiting(prefix: string) {
    return async (...args: unknown[]) =>
      await tkCall(prefix, args.length === 1 && args[0] === undefined ? [] : args).runAsync();
  }

  return {
    ...fromTable(SUBCOMMANDS, subcommand),
    ...fromTable(
      TCL_COMMANDS,
      (prefix) =>
        (...args: unknown[]) =>
          call(prefix, args).run(),
    ),
    ...fromTable(
      TK_COMMANDS,
      (prefix) =>
        (...args: unknown[]) =>
          tkCall(prefix, args).run(),
    ),
    ...fromTable(WAITING_COMMANDS, waiting),
    tktitle: (x) => tkCall("wm title", [x]).run(),
    setTktitle: (x, value) => void tkCall("wm title", [x, value]).run(),
  } as WrapperApi;
}
