// JavaScript has no locks on files. A claim on a database is therefore an empty file in a folder
// beside it. Each party makes its claim first and looks for rivals second, so two never both win.
// No name is used twice, so the claims of a dead process can be removed without a race.
import type { FileSystem, Host } from "@tclts/interp";
import { codeOf, optional } from "./errors.ts";

export type Claim = "read" | "write" | "commit" | "wal";

/** Failures which mean that this user cannot write beside the database. */
const UNWRITABLE = ["EACCES", "EPERM", "EROFS", "ENOSPC", "EDQUOT"];

/** How often to try again when another party removes the empty folder at the wrong moment. */
const ATTEMPTS = 100;

const escaped = (text: string): string => encodeURIComponent(text);

/** Names this process in claims, and tells whether another has ended. */
export class Processes {
  readonly own: string;
  private readonly machine: string;

  constructor(private readonly host: Host) {
    const { pid = 0, hostname = "" } = host.platform ?? {};
    const mark = host.identifyProcess?.(pid);
    this.machine = escaped(hostname);
    this.own = mark === undefined ? "unknown" : `${pid},${escaped(mark)},${this.machine}`;
  }

  hasEnded(process: string): boolean {
    const [pid, mark, machine] = process.split(",");
    if (machine !== this.machine || !this.host.identifyProcess) return false;
    const current = this.host.identifyProcess(Number(pid));
    return current === undefined || (current !== "" && mark !== "" && escaped(current) !== mark);
  }
}

/** One party's claims on one database. */
export class Claims {
  private readonly folder: string;
  private readonly party: string;
  private readonly held = new Set<Claim>();
  private isUsed = false;

  constructor(
    private readonly files: FileSystem,
    private readonly processes: Processes,
    database: string,
  ) {
    this.folder = `${database}-lock`;
    this.party = `${crypto.getRandomValues(new BigUint64Array(1))[0].toString(36)},${processes.own}`;
  }

  /** Makes a claim, unless the place cannot be written to. */
  add(claim: Claim): boolean {
    const { files, folder, held } = this;
    for (let attempt = 1; !held.has(claim); attempt++) {
      try {
        if (attempt > 1) this.makeFolder();
        files.open(`${folder}/${claim},${this.party}`, { write: true, create: true }).close();
        held.add(claim);
        this.isUsed = true;
      } catch (error) {
        if (UNWRITABLE.includes(codeOf(error))) return false;
        if (codeOf(error) !== "ENOENT" || attempt === ATTEMPTS) throw error;
      }
    }
    return true;
  }

  remove(...claims: Claim[]): void {
    const { files, folder, held } = this;
    for (const claim of claims) {
      if (held.delete(claim)) optional(() => files.unlink(`${folder}/${claim},${this.party}`));
    }
  }

  /** Removes the folder unless somebody has a claim. That is too slow to do after each query. */
  tidy(): void {
    if (this.isUsed) optional(() => this.files.rmdir(this.folder));
  }

  /** What the other living parties claim. */
  ofOthers(): string[] {
    const { files, folder } = this;
    const names =
      this.held.size > 0 ? files.readdir(folder) : optional(() => files.readdir(folder));
    return (names ?? []).flatMap((name) => {
      const [claim, id, ...process] = name.split(",");
      if (this.party.startsWith(`${id},`)) return [];
      if (!this.processes.hasEnded(process.join(","))) return [claim];
      optional(() => files.unlink(`${folder}/${name}`));
      return [];
    });
  }

  private makeFolder(): void {
    const { files, folder } = this;
    try {
      files.mkdir(folder);
    } catch (error) {
      if (codeOf(error) === "EEXIST") return;
      throw error;
    }
    // Whoever may make a journal beside the database must be able to make claims.
    optional(() => files.change(folder, { permissions: files.stat(`${folder}/..`).permissions }));
  }
}
