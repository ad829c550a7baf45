import { isIP } from "node:net";
import type { Duplex } from "node:stream";
import {
  checkServerIdentity,
  connect,
  createServer,
  type SecureContextOptions,
  type TLSSocket,
} from "node:tls";
import { getSystemErrorMap } from "node:util";
import type { HostStream } from "@tclts/interp";
import type { ChannelLayer } from "@tclts/interp/extension";
import { wireOver } from "./wire.ts";

export interface SessionSettings {
  readonly context: SecureContextOptions;
  readonly server: boolean;
  /** Whether a server asks for the client's certificate. */
  readonly request: boolean;
  /** The name that the server's certificate must have, if one is known. */
  readonly peerName: string;
  /** Whether to tell the server that name. */
  readonly announce: boolean;
  /** Rejects if the peer is not to be trusted. `fault` says what is wrong with its certificate. */
  approve(socket: TLSSocket, fault: string): Promise<void>;
  onClose(): void;
}

/** How long a closed channel's output waits for a handshake. */
const LINGER_MS = 5000;
const END = new Uint8Array(0);

/** One TLS connection. No byte passes in either direction until the peer is approved. */
export class Session implements ChannelLayer {
  /** Set once the handshake has succeeded. */
  socket: TLSSocket | undefined;
  /** Why the handshake failed. */
  refusal: string | undefined;
  hasNews = false;
  private readonly wire: Duplex;
  private readonly listeners: (() => void)[] = [];
  private readonly held: Uint8Array[] = [];
  private readonly received: Uint8Array[] = [];
  private unsent = 0;
  private failure: Error | undefined;
  private ended = false;
  private closed = false;

  constructor(
    below: HostStream,
    private readonly settings: SessionSettings,
  ) {
    const { context, server, request, peerName, announce } = settings;
    this.wire = wireOver(below).on("error", (error) => this.fail(error));
    // Certificates are judged in `negotiated`, where the script has a say.
    const options = { ...context, rejectUnauthorized: false, allowHalfOpen: true };
    if (server) {
      createServer({ ...options, requestCert: request }, (socket) => this.negotiated(socket))
        .on("tlsClientError", (error) => this.fail(error))
        .emit("connection", this.wire);
      return;
    }
    const socket = connect({
      ...options,
      socket: this.wire,
      servername: announce && !isIP(peerName) ? peerName : "",
      checkServerIdentity: (_, certificate) =>
        peerName ? checkServerIdentity(peerName, certificate) : undefined,
    });
    socket
      .on("error", (error) => this.fail(error))
      .on("secureConnect", () => this.negotiated(socket));
  }

  get backlog(): number {
    return this.failure ? 0 : this.unsent;
  }

  read(): Uint8Array | undefined {
    this.hasNews = false;
    if (this.received.length > 0) return this.received.shift();
    if (this.ended) return END;
    if (this.failure) throw this.failure;
    this.socket?.resume();
    return undefined;
  }

  write(bytes: Uint8Array): void {
    if (this.failure) throw this.failure;
    if (bytes.length === 0) return;
    this.hasNews = false;
    this.unsent += bytes.length;
    if (this.socket) this.send(this.socket, bytes);
    else this.held.push(bytes);
  }

  onceReady(listener: () => void): void {
    this.listeners.push(listener);
  }

  close(): void {
    this.closed = true;
    this.settings.onClose();
    const abandon = (): void => {
      if (!this.socket) this.fail(new Error("the channel was closed"));
    };
    if (this.socket) this.end(this.socket);
    else if (this.backlog > 0) setTimeout(abandon, LINGER_MS).unref();
    else abandon();
  }

  private negotiated(socket: TLSSocket): void {
    socket.on("error", (error) => this.fail(error));
    const fault = socket.authorized ? "" : String(socket.authorizationError ?? "no certificate");
    this.settings.approve(socket, fault).then(
      () => this.open(socket),
      (error: Error) => this.fail(error),
    );
  }

  private open(socket: TLSSocket): void {
    if (this.refusal !== undefined) return;
    this.socket = socket;
    const end = (): void => {
      this.ended ||= !this.failure;
      this.notify();
    };
    socket.on("end", end).on("close", end);
    socket.on("data", (chunk: Buffer) => {
      this.received.push(new Uint8Array(chunk));
      socket.pause();
      this.notify();
    });
    this.ended = socket.readableEnded;
    // A script that has begun to write is not waiting to hear of the handshake.
    this.hasNews = this.held.length === 0;
    for (const bytes of this.held.splice(0)) this.send(socket, bytes);
    if (this.closed) this.end(socket);
    this.notify();
  }

  private send(socket: TLSSocket, bytes: Uint8Array): void {
    socket.write(bytes, (error) => {
      this.unsent -= bytes.length;
      if (error) this.fail(error);
      else if (this.unsent === 0) this.notify();
    });
  }

  private end(socket: TLSSocket): void {
    if (socket.destroyed) this.wire.destroy();
    else socket.end(() => this.wire.destroy());
  }

  private fail(error: Error & { code?: string; errno?: number; reason?: string }): void {
    const words = getSystemErrorMap().get(error.errno ?? 0)?.[1];
    if (!this.socket) this.refusal ??= error.reason ?? words ?? error.message;
    const code = /^E[A-Z]+$/.test(error.code ?? "") ? error.code : "ECONNABORTED";
    this.failure ??= Object.assign(new Error(error.message), { code });
    this.wire.destroy();
    this.notify();
  }

  private notify(): void {
    for (const listener of this.listeners.splice(0)) listener();
  }
}
