import type { EventRecord } from "./event.ts";
import { matches, parseSequence, type Sequence } from "./sequence.ts";

/** Each line is a name and its sequences. A `^` stands for Control with a letter, Caps Lock or not. */
const DEFAULTS = `Cut ^x <F20> ^w <Shift-Delete>
Copy ^c <F16> <Meta-w> <Lock-Meta-W> <Control-Insert>
Paste ^v <F18> ^y <Shift-Insert>
PasteSelection <ButtonRelease-2>
Undo ^z
Redo ^Z
ContextMenu <3>
ToggleSelection <Control-1>
SelectAll <Control-slash>
SelectNone <Control-backslash>
NextChar <Right> ^f
PrevChar <Left> ^b
NextLine <Down> ^n
PrevLine <Up> ^p
LineStart <Home> ^a
LineEnd <End> ^e
NextWord <Control-Right>
PrevWord <Control-Left>
NextPara <Control-Down>
PrevPara <Control-Up>
SelectNextChar <Shift-Right> ^F
SelectPrevChar <Shift-Left> ^B
SelectNextLine <Shift-Down> ^N
SelectPrevLine <Shift-Up> ^P
SelectLineStart <Shift-Home> ^A
SelectLineEnd <Shift-End> ^E
SelectNextWord <Control-Shift-Right>
SelectPrevWord <Control-Shift-Left>
SelectNextPara <Control-Shift-Down>
SelectPrevPara <Control-Shift-Up>
NextWindow <Tab>
PrevWindow <ISO_Left_Tab> <hpBackTab> <Shift-Tab>`;

const otherCase = (letter: string): string => String.fromCharCode(letter.charCodeAt(0) ^ 32);

const spellOut = (lines: string): string[][] =>
  lines
    .replace(/\^(\w)/g, (_, key) => `<Control-${key}> <Control-Lock-${otherCase(key)}>`)
    .split("\n")
    .map((line) => line.split(" "));

/** The default sequences that strict Motif does without, by virtual event. */
export function emacsKeys(): [name: string, sequences: string[]][] {
  const isEmacs = /-(Delete|Insert|[abefnpwy])>/i;
  return spellOut(DEFAULTS)
    .map(([name, ...sequences]): [string, string[]] => [
      name,
      sequences.filter((each) => isEmacs.test(each)),
    ])
    .filter(([, sequences]) => sequences.length > 0);
}

/** Which physical sequences raise which virtual events. */
export class VirtualEvents {
  private table: Map<string, Sequence[]> | undefined;

  /** By name, without brackets. */
  get definitions(): Map<string, Sequence[]> {
    this.table ??= new Map(
      spellOut(DEFAULTS).map(([name, ...sequences]) => [name, sequences.map(parseSequence)]),
    );
    return this.table;
  }

  /** The sequences of a virtual event that `event` completes. */
  matching(name: string, event: EventRecord, history: readonly EventRecord[]): Sequence[] {
    return (
      this.definitions.get(name)?.filter((sequence) => matches(sequence, event, history)) ?? []
    );
  }
}
