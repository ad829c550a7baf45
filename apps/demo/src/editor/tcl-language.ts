// Whether braces hold a script or data is known only when the program runs. They are coloured as
// scripts, except that a quote inside them cannot outlast them.
import { StreamLanguage, type StringStream } from "@codemirror/language";

const KEYWORDS = new Set(
  `after apply break catch constructor continue coroutine destructor error expr for foreach global if
  lmap method my namespace next package proc return set switch tailcall throw try uplevel upvar
  variable vwait while yield yieldto`.split(/\s+/),
);
const CLAUSES = new Set(["else", "elseif", "finally", "trap"]);
const VARIABLE = /^\$(\{[^}]*\}|(\w|::)+)/;
const NUMBER = /^[-+]?(0x[\da-f]+|\d+\.?\d*(e[-+]?\d+)?)(?![\w.])/i;

interface State {
  /** The braces, brackets and quotes that are open, innermost last. */
  open: string;
  /** For each of those, the indentation of the line that opened it. */
  margins: number[];
  startsCommand: boolean;
  isContinued: boolean;
}

function close(state: State, opener: string): void {
  const at = state.open.lastIndexOf(opener);
  if (at >= 0 && !state.open.includes("{", at + 1)) state.open = state.open.slice(0, at);
}

/** Reads what means the same inside and outside quotes. */
function substitution(stream: StringStream, state: State): string | undefined {
  if (stream.match(VARIABLE)) return "variableName.special";
  if (stream.eat("\\")) {
    state.isContinued = stream.next() === undefined;
    return "escape";
  }
  if (!stream.eat("[")) return undefined;
  state.open += "[";
  state.startsCommand = true;
  return "bracket";
}

function quoted(stream: StringStream, state: State): string {
  const character = stream.next();
  if (character === '"') close(state, '"');
  else if (character === "{" && state.open.includes("{")) state.open += '{"';
  else if (character === "}") close(state, "{");
  else stream.eatWhile(/[^"$[\\{}]/);
  return "string";
}

function word(stream: StringStream, state: State, isCommand: boolean): string | null {
  const startsWord = stream.sol() || /[\s{[(;]/.test(stream.string[stream.pos - 1]);
  if (startsWord && stream.match(NUMBER)) return "number";
  if (startsWord && stream.match(/^-[a-z]\w*/i)) return "attributeName";
  const character = stream.next() as string;
  if (character === "{" || (character === '"' && startsWord)) state.open += character;
  else if (character === "}") close(state, "{");
  else if (character === "]") close(state, "[");
  state.startsCommand = character === "{" || character === ";";
  if (character === '"' && startsWord) return "string";
  if ("{}]".includes(character)) return "bracket";
  if (!/[\w:.#]/.test(character)) return null;
  stream.eatWhile(/[\w:.]/);
  if (CLAUSES.has(stream.current()) || (isCommand && KEYWORDS.has(stream.current())))
    return "keyword";
  // The first word after a brace is as often a parameter or an element as a command.
  return isCommand && stream.string[stream.start - 1] !== "{" ? "variableName.function" : null;
}

export const tclLanguage = StreamLanguage.define<State>({
  name: "tcl",
  startState: () => ({ open: "", margins: [], startsCommand: true, isContinued: false }),
  token(stream, state) {
    if (stream.sol()) {
      state.startsCommand ||= !state.isContinued;
      state.isContinued = false;
    }
    const isQuoted = state.open.endsWith('"');
    if (!isQuoted && stream.eatSpace()) return null;
    const isCommand = state.startsCommand && !isQuoted;
    state.startsCommand = false;
    // A colour at the start of a list is no comment.
    if (isCommand && stream.string[stream.pos - 1] !== "{" && stream.match(/^#.*/))
      return "comment";
    const style =
      substitution(stream, state) ??
      (isQuoted ? quoted(stream, state) : word(stream, state, isCommand));
    state.margins = Array.from(state.open, (_, at) => state.margins[at] ?? stream.indentation());
    return style;
  },
  indent(state, textAfter, { unit }) {
    const margin = state.margins.at(-1) ?? -unit;
    const steps = Number(!/^\s*[}\]]/.test(textAfter)) + Number(state.isContinued);
    return Math.max(0, margin + steps * unit);
  },
  languageData: { commentTokens: { line: "#" }, indentOnInput: /^\s*[}\]]$/ },
});
