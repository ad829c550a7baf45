import { Result } from "../wasm/api.ts";
import type { Claim, Claims } from "./claims.ts";

const NONE = 0;
const SHARED = 1;
const RESERVED = 2;

/** Makes a claim, and withdraws it if another party has one of `rivals`. Gives SQLite's code. */
export function contend(claims: Claims, claim: Claim, rivals: readonly Claim[]): number {
  const isMade = claims.add(claim);
  const others = claims.ofOthers();
  if (rivals.some((rival) => others.includes(rival))) {
    claims.remove(claim);
    return Result.busy;
  }
  // A database in a read-only folder must stay readable.
  return isMade || claim === "read" || claim === "wal" ? Result.ok : Result.readOnly;
}

/** Takes one of SQLite's locks: many readers and one writer, who commits once they have left. */
export function lock(claims: Claims, level: number): number {
  if (level === SHARED) return contend(claims, "read", ["commit"]);
  if (level === RESERVED) return contend(claims, "write", ["write"]);
  const result = contend(claims, "commit", ["commit"]);
  // The claim stays while readers finish, and keeps new ones out.
  return result === Result.ok && claims.ofOthers().includes("read") ? Result.busy : result;
}

export function unlock(claims: Claims, level: number = NONE): void {
  claims.remove("commit", "write");
  if (level === NONE) claims.remove("read");
}
