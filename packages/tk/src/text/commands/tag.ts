import { asString, TclList, type Value } from "@tclts/core";
import { subcommands, tclError } from "@tclts/interp/extension";
import { type Position, position } from "../content/position.ts";
import { byPriority, type Tag } from "../content/tags.ts";
import { parseIndex, parseRanges } from "../indices.ts";
import { tagsOf } from "../view/styles.ts";
import type { Text } from "../widget.ts";
import { subcommand } from "./subcommand.ts";

function existing(text: Text, word: Value): Tag {
  const name = asString(word);
  const tag = text.findTag(name);
  if (tag) return tag;
  throw tclError(`tag "${name}" isn't defined in text widget`, "TK", "LOOKUP", "TEXT_TAG", name);
}

const formatAll = (text: Text, positions: Position[]): Value =>
  new TclList(positions.map((at) => text.format(at)));

const setTag = (isOn: boolean) =>
  subcommand(
    2,
    Infinity,
    "tagName index1 ?index2 index1 index2 ...?",
    (text, [name, ...indices]) => {
      const tag = text.tag(asString(name));
      for (const [from, to] of parseRanges(text, indices)) {
        text.buffer.setTag(tag, from, to, isOn);
        if (isOn && tag.owner && from < to) text.claimSelection();
      }
    },
  );

/** @param side - 1 to raise, -1 to lower. */
const restack = (side: number, usage: string) =>
  subcommand(1, 2, usage, (text, [name, otherName]) => {
    const { buffer } = text;
    const tag = existing(text, name);
    const other = otherName === undefined ? undefined : existing(text, otherName);
    if (!other) tag.priority = side * ++buffer.priorityBound;
    else if (other !== tag) {
      tag.priority = other.priority + side / 2;
      const all = [...buffer.tags.values(), ...buffer.peers.map((peer) => peer.selection)];
      for (const [index, each] of all.sort(byPriority).entries()) each.priority = index;
    }
    text.tagChanged(tag);
  });

/** The range that starts first from one index on, or backwards the last that starts before it. */
const findRange = (backwards: boolean) =>
  subcommand(2, 3, "tagName index1 ?index2?", (text, [name, first, second]) => {
    const tag = text.findTag(asString(name));
    if (!tag) return "";
    const { buffer, start, end } = text;
    const at = parseIndex(text, first);
    const limit = second === undefined ? (backwards ? start : end) : parseIndex(text, second);
    let from: Position | undefined;
    if (backwards) {
      const tagged = buffer.seek(tag, true, limit, at, true);
      if (tagged !== undefined) from = buffer.seek(tag, false, start, tagged, true) ?? start;
    } else {
      const isInside = at > start && buffer.runAt(buffer.before(at)).tags.includes(tag);
      from = buffer.seek(
        tag,
        true,
        isInside ? (buffer.seek(tag, false, at, limit) ?? limit) : at,
        limit,
      );
    }
    if (from === undefined || (backwards && from < limit)) return "";
    return formatAll(text, [from, buffer.seek(tag, false, from, end) ?? end]);
  });

export const tagCommand = subcommands<Text>(
  {
    add: setTag(true),
    bind: subcommand(1, 3, "tagName ?sequence? ?command?", (text, [name, ...args]) =>
      text.buffer.bindings.command(text.tag(asString(name)).name, args),
    ),
    cget: subcommand(2, 2, "tagName option", (text, [name, option]) =>
      existing(text, name).configuration.get(option),
    ),
    configure: subcommand(
      1,
      Infinity,
      "tagName ?-option? ?value? ?-option value ...?",
      (text, [name, ...args]) => {
        const tag = text.tag(asString(name));
        return args.length < 2 ? tag.configuration.describe(args[0]) : text.configureTag(tag, args);
      },
    ),
    delete: subcommand(1, Infinity, "tagName ?tagName ...?", ({ buffer }, names) => {
      for (const name of names.map(asString)) {
        const tag = buffer.tags.get(name);
        if (!tag) continue;
        buffer.setTag(tag, 0, position(buffer.lines.count - 1), false);
        buffer.tags.delete(name);
        buffer.bindings.delete(name);
      }
    }),
    lower: restack(-1, "tagName ?belowThis?"),
    names: subcommand(0, 1, "?index?", (text, [index]) => {
      const tags =
        index === undefined
          ? [text.selection, ...text.buffer.tags.values()].sort(byPriority)
          : tagsOf(text, text.buffer.runAt(parseIndex(text, index)));
      return new TclList(tags.map((tag) => tag.name));
    }),
    nextrange: findRange(false),
    prevrange: findRange(true),
    raise: restack(1, "tagName ?aboveThis?"),
    ranges: subcommand(1, 1, "tagName", (text, [name]) => {
      const tag = text.findTag(asString(name));
      return tag && formatAll(text, [...text.ranges(tag)].flat());
    }),
    remove: setTag(false),
  },
  { noun: "tag option" },
);
