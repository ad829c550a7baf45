import { Duplex } from "node:stream";
import type { HostStream } from "@tclts/interp";

/** Lets Node's TLS use the stream beneath a channel. */
export function wireOver(below: HostStream): Duplex {
  const pull = (): void => {
    if (wire.destroyed) return;
    try {
      const bytes = below.read?.();
      if (bytes) wire.push(bytes.length > 0 ? bytes : null);
      else below.onceReady?.(pull);
    } catch (thrown) {
      wire.destroy(thrown as Error);
    }
  };
  const wire: Duplex = new Duplex({
    read: pull,
    write(bytes: Uint8Array, _encoding, done) {
      const drained = (): void => (below.backlog ? below.onceReady?.(drained) : done());
      try {
        below.write?.(bytes);
      } catch (thrown) {
        return done(thrown as Error);
      }
      drained();
    },
    destroy(error, done) {
      below.close?.();
      done(error);
    },
  });
  return wire;
}
