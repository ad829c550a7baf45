import { asList, asString, TclError, TclList } from "@tclts/core";
import type { Engine } from "@tclts/interp/extension";

/** The options that wish takes a value for. Those about X servers and visuals have no effect. */
const OPTIONS = ["-colormap", "-display", "-geometry", "-name", "-visual"];

/** Whether a word is one of wish's own options, and so asks for Tk. */
export function isWishOption(word: string | undefined): boolean {
  return word === "-sync" || OPTIONS.includes(word ?? "");
}

/** Takes wish's options out of `argv`, as loading Tk does. `--` ends them. */
export function takeWishOptions(engine: Engine): Map<string, string> {
  const words = asList(engine.getVar("argv") ?? "").map(asString);
  const options = new Map<string, string>();
  const kept: string[] = [];
  for (let word = words.shift(); word !== undefined && word !== "--"; word = words.shift()) {
    if (OPTIONS.includes(word)) {
      const value = words.shift();
      if (value === undefined)
        throw new TclError(`"${word}" option requires an additional argument`);
      options.set(word, value);
    } else if (word !== "-sync") kept.push(word);
  }
  engine.setVar("argv", new TclList([...kept, ...words]));
  engine.setVar("argc", kept.length + words.length);
  return options;
}
