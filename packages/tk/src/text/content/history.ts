// The undo and redo stacks, and the modified flag that follows them.
import { type Task, tclError } from "@tclts/interp/extension";
import type { Text } from "../widget.ts";
import type { TextBuffer } from "./buffer.ts";
import type { Position } from "./position.ts";

interface Edit {
  kind: "insert" | "delete";
  from: Position;
  to: Position;
  text: string;
  /** The peer that made it. */
  author: Text;
}

export class History {
  isEnabled = false;
  separatesAutomatically = true;
  /** The most groups to keep. There is no limit unless it is positive. */
  limit = 0;
  /** Each is a list of groups: the edits between two separators. */
  readonly stacks: Record<"undo" | "redo", Edit[][]> = { undo: [], redo: [] };
  private isGroupOpen = false;
  private lastKind = "";
  private isReplacing = false;
  private replaying: "undo" | "redo" | undefined;
  /** How many edits away the unmodified text is, or NaN if no undo or redo leads there. */
  private distance = 0;

  constructor(private readonly buffer: TextBuffer) {}

  get isModified(): boolean {
    return this.distance !== 0;
  }

  setModified(isModified: boolean): void {
    this.setDistance(isModified ? NaN : 0);
  }

  /** Whether {@link record} needs the text of an edit. */
  get isRecording(): boolean {
    return this.isEnabled && !this.replaying;
  }

  record(edit: Edit): void {
    if (this.isRecording) {
      if (!this.isReplacing) this.startKind(edit.kind);
      const { undo, redo } = this.stacks;
      if (undo.length === 0 || redo.length > 0) this.announce("UndoStack");
      if (!this.isGroupOpen) undo.push([]);
      this.isGroupOpen = true;
      undo[undo.length - 1].push(edit);
      redo.length = 0;
    }
    const isCutOff = !this.replaying && this.distance < 0;
    this.setDistance(isCutOff ? NaN : this.distance + (this.replaying === "undo" ? -1 : 1));
  }

  /** Keeps the deletion and the insertion of a `replace` in one group. */
  replace(work: () => void): void {
    if (this.isRecording) this.startKind("replace");
    this.isReplacing = true;
    try {
      work();
    } finally {
      this.isReplacing = false;
    }
  }

  separate(): void {
    const { undo } = this.stacks;
    this.isGroupOpen = false;
    if (this.limit > 0 && undo.length > this.limit) undo.splice(0, undo.length - this.limit);
  }

  reset(): void {
    const { undo, redo } = this.stacks;
    if (undo.length + redo.length > 0) this.announce("UndoStack");
    undo.length = redo.length = 0;
    this.isGroupOpen = false;
  }

  *replay(direction: "undo" | "redo"): Task<void> {
    if (!this.isRecording) return;
    this.separate();
    const isUndo = direction === "undo";
    const [source, target] = [this.stacks[direction], this.stacks[isUndo ? "redo" : "undo"]];
    const group = source.pop();
    if (!group) {
      throw tclError(`nothing to ${direction}`, "TK", "TEXT", `NO_${direction.toUpperCase()}`);
    }
    if (target.push(group) === 1 || source.length === 0) this.announce("UndoStack");
    this.replaying = direction;
    try {
      for (const edit of isUndo ? [...group].reverse() : group) {
        yield* this.apply(edit, (edit.kind === "insert") !== isUndo);
      }
    } finally {
      this.replaying = undefined;
    }
  }

  /** Goes through the author's command where it can, so that a wrapper sees the edit. */
  private *apply({ from, to, text, author }: Edit, inserts: boolean): Task<void> {
    const peer = author.destroyed ? this.buffer.peers[0] : author;
    if (!peer) return;
    const { app, path } = peer;
    if (peer.limits.some((limit) => limit.line) || !app.engine.hasCommand(path)) {
      const { lines } = this.buffer;
      const within = (at: Position) => peer.nearest(at, 0, lines.count - 2);
      if (inserts) peer.insert(within(from), text);
      else peer.deleteExactly(within(from), within(to));
      return;
    }
    const [start, end] = [peer.format(from), peer.format(to)];
    yield app.invoke(path, inserts ? "insert" : "delete", start, inserts ? text : end);
    yield app.invoke(path, "mark", "set", "insert", inserts ? end : start);
    yield app.invoke(path, "see", "insert");
  }

  private startKind(kind: string): void {
    if (this.separatesAutomatically && kind !== this.lastKind) this.separate();
    this.lastKind = kind;
  }

  private setDistance(distance: number): void {
    if (this.isModified !== (distance !== 0)) this.announce("Modified");
    this.distance = distance;
  }

  private announce(name: string): void {
    for (const { app, window } of this.buffer.peers) app.events.postVirtual(window, name);
  }
}
