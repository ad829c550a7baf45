import { asDict, asList, asString } from "@tclts/core";
import type { Interp } from "@tclts/interp";

/** The ways to finish the last word of a line, and that word. */
export function complete(tcl: Interp, line: string): [candidates: string[], word: string] {
  const variable = /\$([\w:]*)$/.exec(line)?.[1];
  const words = (/[^[{;]*$/.exec(line)?.[0] ?? "").trimStart().split(/\s+/);
  const word = variable ?? words[words.length - 1];
  // A tab before any text is indentation, perhaps pasted.
  if (line.trim() === "") return [["\t"], ""];
  let candidates: string[];
  if (variable !== undefined) candidates = names(tcl, "vars", word);
  else if (words.length === 1) candidates = names(tcl, "commands", word);
  else candidates = (words.length === 2 && subcommands(tcl, words[0])) || files(tcl, word);
  return [[...new Set(candidates)].filter((name) => name.startsWith(word)).sort(), word];
}

function literally(text: string): string {
  return text.replace(/[*?[\]{}\\]/g, "\\$&");
}

/** The list that a command gives. Completion must not fail, even if a script has replaced it. */
function ask(tcl: Interp, name: string, ...args: string[]): string[] {
  try {
    return asList(tcl.call(name, ...args)).map(asString);
  } catch {
    return [];
  }
}

function names(tcl: Interp, kind: "commands" | "vars", start: string): string[] {
  const pattern = `${literally(start)}*`;
  const namespaces = ask(tcl, "::namespace", "children", start.replace(/(^|::)[^:]*$/, "") || "::");
  return [...ask(tcl, "::info", kind, pattern), ...namespaces.map((name) => `${name}::`)].map(
    (name) => (start.startsWith("::") ? name : name.replace(/^::/, "")),
  );
}

function subcommands(tcl: Interp, command: string): string[] | undefined {
  if (ask(tcl, "::namespace", "ensemble", "exists", command)[0] !== "1") return undefined;
  const settings = asDict(tcl.call("::namespace", "ensemble", "configure", command));
  const setting = (name: string): string[] => asList(settings.get(name) ?? "").map(asString);
  const mapped = setting("-map").filter((_, index) => index % 2 === 0);
  const listed = [setting("-subcommands"), mapped].find((list) => list.length > 0);
  const home = asString(settings.get("-namespace") ?? "");
  return (
    listed ??
    ask(tcl, "::namespace", "eval", home, "::namespace export").flatMap((pattern) =>
      ask(tcl, "::info", "commands", `${home}::${pattern}`).map((name) => name.replace(/.*::/, "")),
    )
  );
}

function files(tcl: Interp, start: string): string[] {
  const glob = (...options: string[]): string[] =>
    ask(tcl, "::glob", "-nocomplain", ...options, "--", `${literally(start)}*`);
  const folders = new Set(glob("-types", "d"));
  return glob().map((name) => (folders.has(name) ? `${name}/` : name));
}
