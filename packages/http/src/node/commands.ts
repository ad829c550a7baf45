import { getCiphers, type TLSSocket } from "node:tls";
import { asBoolean, asString, TclError, TclList, type Value } from "@tclts/core";
import {
  type CommandTable,
  choose,
  type Engine,
  type Task,
  tclError,
  wrongArgs,
} from "@tclts/interp/extension";
import { approve } from "./approval.ts";
import { describeCertificate } from "./certificate.ts";
import { contextOf, isOn, type Options, readOptions, textOf } from "./options.ts";
import { Session } from "./session.ts";

interface Secured {
  readonly session: Session;
  readonly options: Options;
}

export interface Tls {
  readonly engine: Engine;
  /** By channel, innermost first. */
  readonly channels: Map<string, Secured[]>;
}

function* find({ engine, channels }: Tls, name: Value): Task<Secured> {
  // This fails if there is no such channel.
  yield engine.invoke(["::fconfigure", name, "-blocking"]);
  const secured = channels.get(asString(name))?.at(-1);
  if (!secured) throw new TclError(`bad channel "${asString(name)}": not a TLS channel`);
  return secured;
}

function* secure(tls: Tls, [name, ...words]: Value[], host = "", announce = false): Task {
  const { engine, channels } = tls;
  const channel = asString(name);
  const given = readOptions(words);
  const model = given["-model"] === undefined ? undefined : yield* find(tls, given["-model"]);
  const options = { ...model?.options, "-server": 0, "-servername": "", ...given };
  const server = isOn(options, "-server", false);
  const require = isOn(options, "-require", !server && isOn(options, "-request", true));
  const request = require || isOn(options, "-request", true);
  const policy = { channel, callback: textOf(options, "-command"), request, require };
  const context = yield* contextOf(engine, options);
  const servername = textOf(options, "-servername");
  yield* engine.layerChannel(channel, (below) => {
    const layers = channels.get(channel) ?? [];
    const session = new Session(below, {
      context,
      server,
      request,
      peerName: servername || host,
      announce: announce || servername !== "",
      approve: (socket, fault) => approve(engine, policy, socket, fault),
      onClose() {
        layers.pop();
        if (layers.length === 0) channels.delete(channel);
      },
    });
    layers.push({ session, options });
    channels.set(channel, layers);
    return session;
  });
  return channel;
}

function statusOf(socket: TLSSocket | undefined, local: boolean): Value[] {
  if (!socket) return ["sbits", 0];
  const certificate = local ? socket.getCertificate() : socket.getPeerCertificate();
  const { name = "", standardName = "" } = socket.getCipher() ?? {};
  const bits = standardName.includes("CHACHA20")
    ? 256
    : Number(/_(128|256)_/.exec(standardName)?.[1] ?? 0);
  return [
    ...describeCertificate((certificate as { raw?: Uint8Array } | null)?.raw),
    ...["sbits", bits, "cipher", name, "version", socket.getProtocol() ?? "unknown"],
  ];
}

const PROTOCOLS = ["ssl2", "ssl3", "tls1", "tls1.1", "tls1.2", "tls1.3"];

export const commands: CommandTable<Tls> = {
  import: {
    arity: [1, Infinity],
    usage: "channel ?options?",
    task: (tls, args) => secure(tls, args),
  },
  ImportFor: {
    arity: [3, Infinity],
    usage: "host announce channel ?options?",
    task: (tls, [host, announce, ...args]) =>
      secure(tls, args, asString(host), asBoolean(announce)),
  },
  unimport: {
    arity: [1, 1],
    usage: "channel",
    *task(tls, [name]) {
      yield* find(tls, name);
      return tls.engine.invoke(["::chan", "pop", name]);
    },
  },
  handshake: {
    arity: [1, 1],
    usage: "channel",
    *task(tls, [name]) {
      const { engine } = tls;
      const { session } = yield* find(tls, name);
      const blocking = asBoolean(
        (yield engine.invoke(["::fconfigure", name, "-blocking"])) as Value,
      );
      const pending = (): boolean => !session.socket && session.refusal === undefined;
      // A script that asks in a loop must leave Node the turns in which the handshake goes on.
      if (pending()) yield engine.wait(new Promise((resolve) => setImmediate(resolve, "")));
      while (blocking && pending())
        yield engine.wait(new Promise((resolve) => session.onceReady(() => resolve(""))));
      if (session.refusal !== undefined)
        throw tclError(`handshake failed: ${session.refusal}`, "TLS", "HANDSHAKE");
      session.hasNews = false;
      return Number(!pending());
    },
  },
  status: {
    arity: [1, 2],
    usage: "?-local? channel",
    *task(tls, args, word) {
      if (args.length === 2 && asString(args[0]) !== "-local")
        throw wrongArgs(word, "?-local? channel");
      const { session } = yield* find(tls, args[args.length - 1]);
      return new TclList(statusOf(session.socket, args.length === 2));
    },
  },
  ciphers: {
    arity: [1, 2],
    usage: "protocol ?verbose?",
    run(_, [word, verbose = 0]) {
      const protocol = choose(asString(word), PROTOCOLS, "protocol");
      if (protocol.startsWith("ssl")) throw new TclError(`${protocol}: protocol not supported`);
      const names = getCiphers().map((name) => name.toUpperCase());
      return asBoolean(verbose) ? names.map((name) => `${name}\n`).join("") : new TclList(names);
    },
  },
  version: { arity: [0, 0], usage: "", run: () => `OpenSSL ${process.versions.openssl}` },
};
