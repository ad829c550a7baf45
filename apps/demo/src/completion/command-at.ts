interface Level {
  /** The brace, bracket or quote that opened it. */
  readonly opener: string;
  words: string[];
}

export interface CommandAt {
  /** Its words so far. The last, which may be empty, is the one being written. */
  readonly words: readonly string[];
  readonly isQuoted: boolean;
}

/**
 * The innermost command that is unfinished at the end of `text`, or nothing in a comment. As in the
 * colouring, braces are taken to hold a script. What a word has nested in it is left out.
 */
export function commandAt(text: string): CommandAt | undefined {
  const levels: Level[] = [{ opener: "", words: [""] }];
  const close = (opener: string): void => {
    const at = levels.findLastIndex((level) => level.opener === opener || level.opener === "{");
    if (levels[at]?.opener === opener) levels.length = at;
  };
  for (let at = 0; at < text.length; at++) {
    const level = levels[levels.length - 1];
    const { words } = level;
    const word = words[words.length - 1];
    const isQuoted = level.opener === '"';
    let character = text[at];
    if (character === "\\") character = text[++at] === "\n" ? " " : "\\";

    if (character === "}") close("{");
    else if (isQuoted && character === '"') levels.pop();
    else if (
      character === "[" ||
      (!isQuoted && (character === "{" || (character === '"' && !word)))
    ) {
      words[words.length - 1] += character;
      levels.push({ opener: character, words: [""] });
    } else if (isQuoted) continue;
    else if (character === "]") close("[");
    else if (character === "\n" || character === ";") level.words = [""];
    else if (character === " " || character === "\t") {
      if (word) words.push("");
    } else if (character === "#" && words.length === 1 && !word && text[at - 1] !== "{") {
      at = text.indexOf("\n", at);
      if (at < 0) return undefined;
    } else words[words.length - 1] += character;
  }
  const isQuoted = levels.at(-1)?.opener === '"';
  return { words: levels[levels.length - (isQuoted ? 2 : 1)].words, isQuoted };
}
