import type { HostStream } from "../../host/host.ts";

/** For `socket`. */
export interface HostSockets {
  connect(remote: Endpoint, local: Partial<Endpoint>): HostSocket;
  /** Port 0 asks for any free port. */
  listen(local: Partial<Endpoint>, accept: (socket: HostSocket) => void): Promise<HostServer>;
  /** The name of an address, or the address itself if it has none. */
  nameOf(address: string): Promise<string>;
}

export interface Endpoint {
  readonly address: string;
  readonly port: number;
}

/** A TCP connection. */
export interface HostSocket extends HostStream {
  /** Rejects if the connection cannot be made. */
  readonly connected: Promise<void>;
  readonly local: Endpoint | undefined;
  readonly remote: Endpoint | undefined;
}

export interface HostServer {
  readonly endpoints: readonly Endpoint[];
  close(): void;
}
