import { readdirSync, readFileSync, realpathSync, statSync } from "node:fs";
import { join, sep } from "node:path";
import { MOST_BYTES } from "./program.ts";
import { isExportedSite } from "./site.ts";

/** The files that go into a site, by their path there, and those that were passed over. */
export class Contents {
  readonly files = new Map<string, Buffer>();
  readonly folders: string[] = [];
  /** Each with its reason. */
  readonly leftOut: string[] = [];
  private size = 0;

  addFile(source: string, path: string): void {
    if (this.files.has(path)) return;
    this.size += statSync(source).size;
    if (this.size > MOST_BYTES) {
      throw new Error(
        `the site would hold more than ${MOST_BYTES / 2 ** 20} MiB at "${source}": keep the program in a folder of its own`,
      );
    }
    this.files.set(path, readFileSync(source));
  }

  /**
   * @param boundary - A folder out of which no link is followed, lest it publish something private.
   * @param ancestors - The real paths of the folders on the way here.
   */
  addFolder(folder: string, path: string, boundary?: string, ancestors: string[] = []): void {
    const trail = [...ancestors, realpathSync(folder)];
    this.folders.push(path);
    for (const name of readdirSync(folder).sort()) {
      const source = join(folder, name);
      if (this.files.has(`${path}/${name}`)) continue;
      const reason = reasonToLeaveOut(source, name, boundary, trail);
      if (reason) this.leftOut.push(`${source} (${reason})`);
      else if (statSync(source).isFile()) this.addFile(source, `${path}/${name}`);
      else this.addFolder(source, `${path}/${name}`, boundary, trail);
    }
  }
}

function reasonToLeaveOut(
  source: string,
  name: string,
  boundary: string | undefined,
  trail: readonly string[],
): string | undefined {
  if (name.startsWith(".")) return "a dot-file";
  if (name === "node_modules") return "JavaScript packages";
  let real: string;
  try {
    real = realpathSync(source);
  } catch {
    return "a broken link";
  }
  if (trail.includes(real)) return "a link to a folder above it";
  if (boundary !== undefined) {
    if (!real.startsWith(join(boundary, sep))) return "a link that leads out of the folder";
    if (real.slice(boundary.length).includes(`${sep}.`)) return "a link to a dot-file";
  }
  const status = statSync(real);
  if (status.isDirectory()) return isExportedSite(real) ? "an exported site" : undefined;
  return status.isFile() ? undefined : "not a regular file";
}
