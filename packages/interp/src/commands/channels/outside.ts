import { asList, asString, TclError, TclList, type Value } from "@tclts/core";
import type { Channel } from "../../channels/channel.ts";
import { ChannelTable } from "../../channels/table.ts";
import type { OpenOptions } from "../../host/file-system.ts";
import type { ProcessAccess, SocketAccess } from "../../host/host.ts";
import type { CommandTable, Handler } from "../../runtime/command.ts";
import type { Interpreter } from "../../runtime/interpreter.ts";
import type { Task } from "../../runtime/outcome.ts";

// The commands for processes and sockets, whose workings come with the host.

interface MakesChannels {
  /** Another copy of this package would put its channels where scripts cannot find them. */
  readonly table: typeof ChannelTable;
}

export function ofThisCopy<Workings extends MakesChannels>(workings: Workings): Workings {
  if (workings.table === ChannelTable) return workings;
  throw unsupported(
    "nodeHost and createInterp are from different copies of @tclts/interp: load both with import, or both with require",
  );
}

/** What the Node host's permission to run programs holds. */
export interface ProcessWorkings extends ProcessAccess, MakesChannels {
  exec: Handler<Interpreter, Task>;
  open(interp: Interpreter, words: string[], access: OpenOptions): Task<Channel>;
}

/** The same for the network. */
export interface SocketWorkings extends SocketAccess, MakesChannels {
  socket: Handler<Interpreter, Task>;
}

export const EXEC_USAGE = "?-option ...? arg ?arg ...?";

function unsupported(message: string): TclError {
  return new TclError(message, "POSIX ENOTSUP {operation not supported}");
}

/** The host's processes, for a pipeline that is about to start. */
export function processesOf({ host }: Interpreter, pipeline: Value): ProcessWorkings {
  if (host.processes) return host.processes as ProcessWorkings;
  const program = asList(pipeline)
    .map(asString)
    .find((word) => !word.startsWith("-"));
  throw unsupported(`couldn't execute "${program ?? ""}": this host cannot run programs`);
}

export const outsideCommands: CommandTable = {
  exec: {
    arity: [1, Infinity],
    usage: EXEC_USAGE,
    task: (interp, args, name) => processesOf(interp, new TclList(args)).exec(interp, args, name),
  },
  pid: {
    arity: [0, 1],
    usage: "?channelId?",
    run(interp, [name]) {
      if (name === undefined) return interp.host.platform?.pid ?? 1;
      return new TclList([...(interp.state(ChannelTable).get(name).base.pids ?? [])]);
    },
  },
  socket: {
    arity: [0, Infinity],
    usage: "",
    task(interp, args, name) {
      const { sockets } = interp.host;
      if (!sockets) throw unsupported("couldn't open socket: this host has no network");
      return ofThisCopy(sockets as SocketWorkings).socket(interp, args, name);
    },
  },
};
