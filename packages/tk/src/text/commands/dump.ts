import { asString, TclList, type Value } from "@tclts/core";
import { addErrorInfo, budget, type CommandSpec, choose, tclError } from "@tclts/interp/extension";
import { columnOf, lineOf, type Position, position } from "../content/position.ts";
import type { Tag } from "../content/tags.ts";
import { parseRanges } from "../indices.ts";
import { tagsOf } from "../view/styles.ts";
import type { Text } from "../widget.ts";

const SWITCHES = ["-all", "-command", "-image", "-mark", "-tag", "-text", "-window"] as const;

type Entry = [key: string, value: string, at: Position];

/** Lists what is in a range. With `includesEnd`, also the marks and ends of tags at its end. */
function entries(text: Text, from: Position, to: Position, includesEnd: boolean): Entry[] {
  const { buffer } = text;
  const found: Entry[] = [];
  let tags = from > 0 ? tagsOf(text, buffer.runAt(buffer.before(from))) : [];
  const marksOn = (at: Position) =>
    buffer
      .lineAt(at)
      .marks?.filter((mark) => mark.name !== undefined && text.findMark(mark.name) === mark) ?? [];
  const addGap = (at: Position, next: Tag[]): void => {
    budget.spend(2 + tags.length + next.length + (tags.length * next.length) / 128);
    for (const tag of tags) if (!next.includes(tag)) found.push(["tagoff", tag.name, at]);
    for (const { name = "", column } of marksOn(at))
      if (column === columnOf(at)) found.push(["mark", name, at]);
    for (const tag of [...next].reverse())
      if (!tags.includes(tag)) found.push(["tagon", tag.name, at]);
    tags = next;
  };
  buffer.walk(from, to, (run, line, start, end, at) => {
    const cuts = marksOn(at).flatMap(({ column }) =>
      column > start && column < end ? column : [],
    );
    let column = start;
    for (const cut of new Set([...cuts, end])) {
      const here = position(lineOf(at), column);
      const { embed } = run;
      addGap(here, tagsOf(text, run));
      found.push([
        embed?.kind ?? "text",
        embed?.nameIn(text) ?? line.text.slice(column, cut),
        here,
      ]);
      column = cut;
    }
  });
  if (includesEnd && from < to) addGap(to, []);
  return found;
}

export const dumpCommand: CommandSpec<Text> = {
  arity: [0, Infinity],
  usage: "",
  *task(text, args) {
    const wanted = new Set<string>();
    let command: Value | undefined;
    let next = 0;
    while (next < args.length && asString(args[next]).startsWith("-")) {
      const word = choose(args[next++], SWITCHES);
      if (word === "-command") command = args[next++];
      else wanted.add(word.slice(1));
    }
    const indices = args.slice(next);
    if (indices.length < 1 || indices.length > 2) {
      const usage = "?-all -image -text -mark -tag -window? ?-command script? index ?index2?";
      throw tclError(`Usage: ${text.path} dump ${usage}`);
    }
    const [[from, to]] = parseRanges(text, indices);
    const includesEnd = indices.length === 2 && "end".startsWith(asString(indices[1]));
    const isWanted = ([key]: Entry) =>
      wanted.size === 0 || wanted.has("all") || wanted.has(key.replace(/o(n|ff)$/, ""));
    const triples = entries(text, from, to, includesEnd)
      .filter(isWanted)
      .map(([key, value, at]) => [key, value, text.format(at)]);
    if (command === undefined) return new TclList(triples.flat());
    const { engine } = text.app;
    for (const triple of triples) {
      if (text.destroyed) break;
      try {
        yield engine.evaluateGlobal(`${asString(command)} ${new TclList(triple)}`);
      } catch (thrown) {
        const context = "(segment dumping command executed by text)";
        engine.backgroundError(addErrorInfo(engine.caught(thrown), context));
      }
    }
    return "";
  },
};
