import { budget } from "@tclts/core/internal";

// File names as text, by Tcl's rules for Unix. Nothing here looks at a file.

export function isAbsolute(path: string): boolean {
  return path[0] === "/" || path[0] === "~";
}

/** The parts of a path. A later part that starts with `~` gets `./`, lest it name a home. */
export function splitPath(path: string): string[] {
  const parts = path.split("/").filter(Boolean);
  if (path[0] === "/") parts.unshift("/");
  return parts.map((part, index) => (index > 0 && part[0] === "~" ? `./${part}` : part));
}

export function joinPath(...paths: string[]): string {
  let joined = "";
  for (const path of paths) {
    if (joined === "" || isAbsolute(path)) joined = path;
    else joined += `/${path.startsWith("./~") ? path.slice(2) : path}`;
    budget.checkSize(joined.length);
  }
  if (!joined.includes("//") && !joined.endsWith("/")) return joined;
  return joined.replace(/\/{2,}/g, "/").replace(/(?<=.)\/$/s, "");
}

export function dirname(path: string): string {
  const parts = splitPath(path);
  if (parts.length > 1) return joinPath(...parts.slice(0, -1));
  return isAbsolute(path) ? parts[0] : ".";
}

export function tail(path: string): string {
  const parts = splitPath(path);
  return parts.length === 1 && isAbsolute(path) ? "" : (parts.at(-1) ?? "");
}

export function extension(path: string): string {
  const dot = path.lastIndexOf(".");
  return dot > path.lastIndexOf("/") ? path.slice(dot) : "";
}

export function rootname(path: string): string {
  return path.slice(0, path.length - extension(path).length);
}
