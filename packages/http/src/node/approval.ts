import type { TLSSocket } from "node:tls";
import { asBoolean, asString, formatList, TclList, type Value } from "@tclts/core";
import type { Engine, Task } from "@tclts/interp/extension";
import { chainOf, describeCertificate } from "./certificate.ts";

/** How a channel's peer is judged. */
export interface Policy {
  readonly channel: string;
  /** The script of `-command`, if any. */
  readonly callback: string;
  readonly request: boolean;
  readonly require: boolean;
}

/** Node names a fault by OpenSSL's constant, and scripts know OpenSSL's words for it. */
const FAULTS: Readonly<Record<string, string>> = {
  DEPTH_ZERO_SELF_SIGNED_CERT: "self-signed certificate",
  SELF_SIGNED_CERT_IN_CHAIN: "self-signed certificate in certificate chain",
  CERT_HAS_EXPIRED: "certificate has expired",
  ERR_TLS_CERT_ALTNAME_INVALID: "hostname mismatch",
};

function* tell(
  engine: Engine,
  { callback, channel }: Policy,
  kind: string,
  ...words: Value[]
): Task<Value> {
  const script = `${callback} ${formatList([kind, channel, ...words].map(asString))}`;
  try {
    return (yield engine.evaluateGlobal(script)) as Value;
  } catch (thrown) {
    engine.backgroundError(engine.caught(thrown));
    return 0;
  }
}

/** Asks the callback about each certificate, from the authority down. Gives whether it took them all. */
function* consult(engine: Engine, policy: Policy, chain: Uint8Array[], fault: string): Task {
  yield* tell(engine, policy, "info", "handshake", "start", "before SSL initialization");
  for (let depth = chain.length - 1; policy.request && depth >= 0; depth--) {
    const problem = depth === 0 ? fault : "";
    const fields = new TclList(describeCertificate(chain[depth]));
    const answer = yield* tell(engine, policy, "verify", depth, fields, Number(!problem), problem);
    const accepted = asString(answer) === "" ? !problem : asBoolean(answer);
    if (!accepted && policy.require) return 0;
  }
  if (policy.require && chain.length === 0) return 0;
  yield* tell(engine, policy, "info", "handshake", "done", "SSL negotiation finished successfully");
  return 1;
}

/** Rejects unless the policy accepts the peer. */
export async function approve(
  engine: Engine,
  policy: Policy,
  socket: TLSSocket,
  code: string,
): Promise<void> {
  const fault = FAULTS[code] ?? code.toLowerCase().replaceAll("_", " ");
  let accepted = !fault || !policy.require;
  if (policy.callback) {
    const chain = chainOf(socket.getPeerCertificate(true));
    accepted = asBoolean(
      await engine.start(() => engine.run(consult(engine, policy, chain, fault))),
    );
  }
  if (!accepted) throw new Error(`certificate verify failed${fault && `: ${fault}`}`);
}
