import { asInt, asString, TclError, toInteger, type Value } from "@tclts/core";
import { awaited } from "../../channels/driver.ts";
import { ChannelTable } from "../../channels/table.ts";
import type { SocketWorkings } from "../../commands/channels/outside.ts";
import { posixCode, posixError } from "../../host/posix-error.ts";
import { choose } from "../../runtime/choice.ts";
import { usageOf } from "../../runtime/command.ts";
import type { Interpreter } from "../../runtime/interpreter.ts";
import type { Task } from "../../runtime/outcome.ts";
import { tclError } from "../../runtime/unwinding.ts";
import { SocketDriver } from "./driver.ts";
import { sockets } from "./network.ts";
import type { Endpoint, HostServer, HostSocket, HostSockets } from "./socket.ts";

const FAILURE = "couldn't open socket";
const CLIENT_USAGE = "?-myaddr addr? ?-myport myport? ?-async? host port";
const SERVER_USAGE = "-server command ?-myaddr addr? port";
const SERVICES =
  "ftp 21 ssh 22 telnet 23 smtp 25 domain 53 http 80 www 80 pop3 110 nntp 119 imap 143 ldap 389 https 443";

function portOf(word: Value): number {
  const services = SERVICES.split(" ");
  const service = toInteger(word) === undefined ? services.indexOf(asString(word)) : -1;
  const port = asInt(service < 0 ? word : services[service + 1]);
  if (port > 0xffff) throw new TclError(`${FAILURE}: port number too high`);
  if (port < 0) throw posixError(FAILURE, "EINVAL");
  return port;
}

function adopt(interp: Interpreter, socket: HostSocket | HostServer): string {
  const table = interp.state(ChannelTable);
  const directions = "connected" in socket ? (["read", "write"] as const) : [];
  const channel = table.create(new SocketDriver(socket), directions, table.freshName("sock", 1));
  channel.lineEnd = channel.output.translation = "crlf";
  return channel.name;
}

function* accept(interp: Interpreter, script: Value, socket: HostSocket): Task {
  const name = adopt(interp, socket);
  const { address = "", port = 0 } = socket.remote ?? {};
  try {
    return yield interp.evaluateGlobal(`${script} ${name} ${address} ${port}`);
  } catch (thrown) {
    const table = interp.state(ChannelTable);
    const channel = table.find(name);
    if (channel) yield* table.release(channel);
    throw thrown;
  }
}

function* serve(
  interp: Interpreter,
  sockets: HostSockets,
  script: Value,
  local: Partial<Endpoint>,
): Task {
  const listening = sockets.listen(local, (socket) => {
    interp.events.post(interp, () => interp.run(accept(interp, script, socket)));
  });
  try {
    return adopt(interp, yield* awaited(interp, listening));
  } catch (thrown) {
    // The wait may have been cut short.
    listening.then(
      (server) => server.close(),
      () => {},
    );
    throw thrown;
  }
}

function* connect(interp: Interpreter, socket: HostSocket, async: boolean): Task {
  try {
    if (!async) yield* awaited(interp, socket.connected);
  } catch (thrown) {
    socket.connected.catch(() => {});
    socket.close?.();
    throw thrown;
  }
  return adopt(interp, socket);
}

function* socket(interp: Interpreter, args: Value[], name: Value): Task {
  const words = args.map(asString);
  const options: Partial<Record<"-async" | "-myaddr" | "-myport" | "-server", string>> = {};
  while (words[0]?.startsWith("-")) {
    const option = choose(
      words.shift() as string,
      ["-async", "-myaddr", "-myport", "-server"],
      "option",
      true,
    );
    options[option] = option === "-async" ? "" : words.shift();
    if (options[option] === undefined) throw new TclError(`no argument given for ${option} option`);
    if ("-async" in options && "-server" in options)
      throw new TclError("cannot set -async option for server sockets");
  }
  const { "-server": script, "-myaddr": address } = options;
  const port = portOf(options["-myport"] ?? 0);
  if (script !== undefined && port !== 0)
    throw new TclError("option -myport is not valid for servers");
  if (words.length !== (script === undefined ? 2 : 1)) {
    const forms = [CLIENT_USAGE, SERVER_USAGE].map((usage) => `"${usageOf(name, usage)}"`);
    throw tclError(`wrong # args: should be ${forms.join(" or ")}`, "TCL", "WRONGARGS");
  }
  const target = { address: words[0], port: portOf(words[words.length - 1]) };
  try {
    if (script !== undefined)
      return yield* serve(interp, sockets, script, { address, port: target.port });
    return yield* connect(interp, sockets.connect(target, { address, port }), "-async" in options);
  } catch (thrown) {
    const code = posixCode(thrown);
    throw /^(ENOTFOUND|EAI_)/.test(code)
      ? new TclError(`${FAILURE}: Name or service not known`)
      : posixError(FAILURE, code);
  }
}

export const socketAccess: SocketWorkings = { grants: "sockets", socket, table: ChannelTable };
