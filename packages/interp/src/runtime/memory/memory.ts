import { TclBytes, TclDouble, type TclError, TclList, type Value } from "@tclts/core";
import { TclText } from "@tclts/core/internal";
import { CommandNode } from "../../syntax/tree.ts";
import { Command } from "../command.ts";
import { familyOf } from "../family.ts";
import { Frame } from "../frame.ts";
import type { Interpreter } from "../interpreter.ts";
import { now } from "../platform.ts";
import { Procedure } from "../procedure.ts";
import { Census, detached } from "./census.ts";

/** Memory that the interpreter's own fields do not lead to. */
export interface Holding {
  /** An object to count with all that it leads to, or a function that gives a number of bytes. */
  readonly owned: object | (() => number);
  /** Objects that it leads to, but that are not the script's. */
  readonly shared: readonly object[];
}

/** From this length on a text is wrapped in an object, so that it counts once however it is shared. */
const LONG_TEXT = 128;
const LONG_LIST = 64;

/** Guesses at what a step, and an element of a new list, may add. They only bring a count nearer. */
const STEP_BYTES = 32;
const ELEMENT_BYTES = 32;

/** What a plan takes for each command or operand. */
const PLAN_BYTES = 900;

/** In case the guesses miss something, scripts run only so much longer than the last count took. */
const PATIENCE = 10;
const LEAST_PATIENCE_MS = 50;

/**
 * Enforces `maxMemory` on an interpreter and its descendants. Nothing tells when a value is dropped,
 * so this adds up what may have been taken, and counts what is alive once that could matter.
 */
export class Memory {
  readonly holdings = new Set<Holding>();
  /** The bytes that may be taken before the next count. */
  private allowance: number;
  private taken = 0;
  private steps = 0;
  private due = now() + LEAST_PATIENCE_MS;
  private readonly known = new WeakSet<object>();
  private readonly attached = new WeakMap<Command, object[]>();
  private readonly plans = new WeakMap<object, { bytes: number; parts: Map<unknown, number> }>();
  private readonly tidied = new WeakSet<object>();
  /** By frame, command and operand, what only JavaScript's stack or a continuation may hold. */
  private readonly operands = new WeakMap<Frame, Map<unknown, Map<unknown, unknown>>>();

  constructor(
    private readonly root: Interpreter,
    private readonly limit: number,
    private readonly exceeded: () => TclError,
  ) {
    this.allowance = limit / 4;
  }

  /** Notes how many steps have run in all. */
  noteSteps(steps: number): void {
    this.note((steps - this.steps) * STEP_BYTES);
    this.steps = steps;
    if (this.taken > this.limit / 1024 && now() > this.due) this.enforce(0);
  }

  /** Notes that up to this many bytes may have been taken, perhaps for `value`. */
  note(bytes: number, value?: Value): void {
    this.taken += bytes;
    if (this.taken > this.allowance) this.enforce(0, value);
  }

  /** Fails unless there is room for this many more bytes. */
  allocate(bytes: number): void {
    this.taken += bytes;
    if (this.taken > this.allowance) this.enforce(bytes);
  }

  /** Notes a value that may be new, and gives it in the form in which to keep it. */
  adopt(value: Value): Value {
    if (typeof value === "string") {
      if (value.length < LONG_TEXT) return detached(value);
      this.allocate(value.length);
      return new TclText(detached(value));
    }
    if (value instanceof TclList) {
      const elements = value.peek();
      if (elements.length < LONG_LIST) this.note(elements.length * 8, value);
      else if (this.isNew(elements)) this.note(elements.length * ELEMENT_BYTES, value);
    } else if (value instanceof TclBytes && this.isNew(value)) this.note(value.bytes.length, value);
    return value;
  }

  /** Counts an operand as alive until its command is {@link release}d or its frame is gone. */
  pin(frame: Frame, command: unknown, operand: unknown, held: unknown): void {
    if (typeof held !== "object" || held instanceof TclDouble) return;
    let commands = this.operands.get(frame);
    if (!commands) {
      commands = new Map();
      this.operands.set(frame, commands);
    }
    commands.set(command, (commands.get(command) ?? new Map()).set(operand, held));
  }

  /** Counts something that only a closure or a weak map holds for as long as a command exists. */
  attach(command: Command, held: object): void {
    this.attached.set(command, [...(this.attached.get(command) ?? []), held]);
  }

  /** Counts the closures that the walker has made of a statement for as long as `owner` exists. */
  notePlan(owner: object, statement: unknown, parts: number): void {
    const plans = this.plans.get(owner) ?? { bytes: 0, parts: new Map<unknown, number>() };
    plans.bytes += (parts - (plans.parts.get(statement) ?? 0)) * PLAN_BYTES;
    plans.parts.set(statement, parts);
    this.plans.set(owner, plans);
    this.note(parts * PLAN_BYTES);
  }

  release(frame: Frame, command: unknown): void {
    this.operands.get(frame)?.delete(command);
  }

  private isNew(object: object): boolean {
    return !this.known.has(object) && Boolean(this.known.add(object));
  }

  private enforce(wanted: number, value?: Value): void {
    const { limit } = this;
    const start = now();
    const room = limit - wanted - this.measure(limit - wanted, value);
    this.taken = 0;
    // After a failure there must be just enough for a call that lets go of something.
    this.allowance = room < 0 ? limit / 64 : Math.max(room / 2, limit / 4);
    this.due = now() + Math.max(LEAST_PATIENCE_MS, (now() - start) * PATIENCE);
    if (room < 0) throw this.exceeded();
  }

  private measure(most: number, value: Value | undefined): number {
    const { root, operands, attached, plans } = this;
    const family = familyOf(root);
    const census = new Census(most, this.tidied, (object) => {
      if (object instanceof Frame) return operands.get(object);
      if (object instanceof CommandNode || object instanceof Procedure)
        return plans.get(object)?.bytes;
      return object instanceof Command ? attached.get(object) : undefined;
    });
    census.skip(this);
    census.skip(root.host);
    for (const { parses } of family) census.skip(parses);
    for (const { shared } of this.holdings) for (const object of shared) census.skip(object);
    census.count([root, value]);
    for (const { owned } of this.holdings) {
      if (typeof owned === "function") census.bytes += owned();
      else census.count(owned);
    }
    // What is only cached is no fault of the script's, but must not double its memory either.
    for (const { parses } of family) if (census.bytes + parses.bytes > most) parses.clear();
    return census.bytes;
  }
}
