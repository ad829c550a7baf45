import { type FileSystem, FileSystemError } from "@tclts/interp";
import { optional } from "./errors.ts";

const MAX_LINKS = 40;
const ROOT = /^(?:[a-z]:)?(?=\/)/i;

/** The one name of a file that may not exist yet, beside which its journal and locks belong. */
export function resolvePath(files: FileSystem, name: string): { path: string; links: number } {
  const pending: string[] = [];
  let path = "";
  let links = 0;
  const follow = (target: string): void => {
    const root = ROOT.exec(target)?.[0];
    path = root ?? path;
    pending.unshift(...target.slice(root?.length).split("/"));
  };
  follow(ROOT.test(name) ? name : `${files.cwd()}/${name}`);
  for (let part = pending.shift(); part !== undefined; part = pending.shift()) {
    const next = `${path}/${part}`;
    if (part === "" || part === ".") continue;
    if (part === "..") path = path.replace(/\/[^/]*$/, "");
    else if (optional(() => files.lstat(next))?.type !== "link") path = next;
    else if (++links > MAX_LINKS) throw new FileSystemError("ELOOP", name);
    else follow(files.readlink(next));
  }
  return { path: path || "/", links };
}
