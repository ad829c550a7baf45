import type { AddressInfo, Server, Socket } from "node:net";
import { builtin } from "../builtin.ts";
import { NodeStream } from "../stream.ts";
import type { Endpoint, HostServer, HostSocket, HostSockets } from "./socket.ts";

function endpoint(address: string | undefined, port: number | undefined): Endpoint | undefined {
  return address && port ? { address, port } : undefined;
}

class NodeSocket extends NodeStream implements HostSocket {
  readonly connected: Promise<void>;
  local: Endpoint | undefined;
  remote: Endpoint | undefined;

  constructor(socket: Socket, accepted: boolean) {
    super(socket.setNoDelay(), true);
    this.connected = new Promise((resolve, reject) => {
      const established = (): void => {
        this.local = endpoint(socket.localAddress, socket.localPort);
        this.remote = endpoint(socket.remoteAddress, socket.remotePort);
        resolve();
      };
      if (accepted) established();
      else socket.once("connect", established).once("error", reject);
    });
  }
}

export const sockets: HostSockets = {
  connect(remote, local) {
    const socket = builtin("net").connect({
      host: remote.address,
      port: remote.port,
      localAddress: local.address === "localhost" ? "127.0.0.1" : local.address,
      localPort: local.port,
      allowHalfOpen: true,
    });
    return new NodeSocket(socket, false);
  },

  async listen({ address, port = 0 }, accept): Promise<HostServer> {
    const found = address
      ? await builtin("dns").promises.lookup(address, { all: true })
      : undefined;
    const addresses = found ? new Set(found.map((entry) => entry.address)) : ["0.0.0.0", "::"];
    const servers: Server[] = [];
    const endpoints: Endpoint[] = [];
    let failure: unknown;
    for (const host of addresses) {
      const server = builtin("net").createServer({ allowHalfOpen: true, pauseOnConnect: true });
      server.on("connection", (socket) => accept(new NodeSocket(socket, true)));
      try {
        await new Promise<void>((resolve, reject) => {
          server.on("error", reject);
          server.listen({ host, port: endpoints[0]?.port ?? port, ipv6Only: true }, resolve);
        });
        servers.push(server);
        endpoints.push({ address: host, port: (server.address() as AddressInfo).port });
      } catch (thrown) {
        failure ??= thrown;
        if (servers.length === 0 && (thrown as { code?: string }).code === "EADDRINUSE") break;
      }
    }
    if (servers.length === 0) throw failure;
    return {
      endpoints,
      close() {
        for (const server of servers) server.close();
      },
    };
  },

  async nameOf(address) {
    try {
      return (await builtin("dns").promises.lookupService(address, 0)).hostname;
    } catch {
      return address;
    }
  },
};
