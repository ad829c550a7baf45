import { asString, TclList, type Value } from "@tclts/core";
import {
  addErrorInfo,
  BREAK,
  budget,
  CONTINUE,
  type Engine,
  Jump,
  type Task,
  tclError,
} from "@tclts/interp/extension";
import type { EventRecord, EventType } from "./event.ts";
import { compareSequences, matches, parseSequence, type Sequence } from "./sequence.ts";
import { substitute } from "./substitution.ts";
import type { VirtualEvents } from "./virtual-events.ts";

/** Scripts by event sequence: `{ "<1>": "tk::ButtonDown %W" }`. */
export type Bindings = Readonly<Record<string, string>>;

/** What a table needs of its application. */
export interface BindingHost {
  readonly engine: Engine;
  readonly root: { readonly destroyed: boolean };
  readonly events: {
    readonly virtual: VirtualEvents;
    historyBefore(event: EventRecord): readonly EventRecord[];
  };
}

interface Binding {
  sequence: Sequence;
  script: string;
}

/** Scripts by tag and event sequence: those of `bind`, or those of one widget's items or tags. */
export class BindingTable<Tag = string> {
  /** By tag, then by canonical sequence, oldest first. */
  private readonly tags = new Map<Tag, Map<string, Binding>>();
  /** The types of event that any binding has ever ended in. */
  private readonly types = new Set<EventType>();
  private readonly unparsed = new Map<Tag, Bindings>();

  /** @param forItems - Allows only key, pointer and virtual events. */
  constructor(
    private readonly host: BindingHost,
    private readonly forItems = true,
  ) {}

  addDefaults(tag: Tag, bindings: Bindings): void {
    this.unparsed.set(tag, { ...this.unparsed.get(tag), ...bindings });
  }

  /** Does what `bind tag ?sequence? ?script?` does, given the words after the tag. */
  command(tag: Tag, [sequence, script]: readonly Value[]): Value {
    const bindings = this.bindingsOf(tag);
    if (sequence === undefined) return new TclList([...(bindings?.keys() ?? [])].reverse());
    if (script !== undefined) {
      this.bind(tag, asString(sequence), asString(script));
      return "";
    }
    const { text } = parseSequence(asString(sequence));
    return bindings?.get(text)?.script ?? "";
  }

  /** Sets a binding. An empty script removes it, and one that starts with `+` is appended. */
  bind(tag: Tag, sequenceText: string, script: string): void {
    const sequence = parseSequence(sequenceText);
    const bindings = this.bindingsOf(tag) ?? new Map<string, Binding>();
    if (script === "") {
      bindings.delete(sequence.text);
      return;
    }
    const isForItems = ({ type }: { type: string }) =>
      /^(Key|Button|Motion|Enter|Leave|Virtual)/.test(type);
    if (this.forItems && !sequence.patterns.every(isForItems)) {
      const message =
        "requested illegal events; only key, button, motion, enter, leave, and virtual events may be used";
      throw tclError(message, "TK", "BINDING", "BAD_EVENTS");
    }
    this.types.add(sequence.patterns[sequence.patterns.length - 1].type);
    const old = bindings.get(sequence.text)?.script;
    const whole = script.startsWith("+") ? (old ? `${old}\n` : "") + script.slice(1) : script;
    budget.checkSize(whole.length);
    this.tags.set(tag, bindings.set(sequence.text, { sequence, script: whole }));
  }

  delete(tag: Tag): void {
    this.tags.delete(tag);
  }

  get isEmpty(): boolean {
    return this.tags.size + this.unparsed.size === 0;
  }

  hasEverBound(type: EventType): boolean {
    return this.types.has(type);
  }

  /** Whether a tag has a binding that ends in this type of event, and if given with this detail. */
  binds(tag: Tag, type: EventType, detail?: string): boolean {
    const bindings = this.bindingsOf(tag);
    if (!bindings || !this.types.has(type)) return false;
    for (const { sequence } of bindings.values()) {
      const last = sequence.patterns[sequence.patterns.length - 1];
      if (last.type === type && (detail === undefined || last.detail === detail)) return true;
    }
    return false;
  }

  /** Runs the best binding of each tag, until one breaks. Errors go to `bgerror`. */
  *fire(event: EventRecord, tags: readonly Tag[]): Task<void> {
    const { engine, events, root } = this.host;
    const history = events.historyBefore(event);
    const scripts = tags.flatMap((tag) => this.best(tag, event, history) ?? []);
    for (const [count, script] of scripts.entries()) {
      if (root.destroyed && event.type !== "Destroy") return;
      try {
        const ending = yield engine.evaluateGlobal(substitute(script, event, count));
        if (!(ending instanceof Jump) || ending.code === CONTINUE) continue;
        if (ending.code !== BREAK && ending.finalCode === 0) continue;
        if (ending.finalCode === CONTINUE) continue;
        if (ending.finalCode !== BREAK) engine.backgroundError(ending);
      } catch (thrown) {
        engine.backgroundError(addErrorInfo(engine.caught(thrown), "(command bound to event)"));
      }
      return;
    }
  }

  private best(tag: Tag, event: EventRecord, history: readonly EventRecord[]): string | undefined {
    let best: (Binding & { isPhysical: boolean }) | undefined;
    const consider = (sequence: Sequence, script: string, isPhysical: boolean): void => {
      const order = best ? compareSequences(sequence, best.sequence) : 1;
      if (order > 0 || (order === 0 && (isPhysical || !best?.isPhysical))) {
        best = { sequence, script, isPhysical };
      }
    };
    for (const { sequence, script } of this.bindingsOf(tag)?.values() ?? []) {
      budget.spend(sequence.patterns.length / 16);
      const [{ type, detail }] = sequence.patterns;
      if (type === "Virtual" && event.type !== "Virtual") {
        for (const physical of this.host.events.virtual.matching(detail, event, history)) {
          consider(physical, script, false);
        }
      } else if (matches(sequence, event, history)) consider(sequence, script, true);
    }
    return best?.script;
  }

  private bindingsOf(tag: Tag): Map<string, Binding> | undefined {
    const defaults = this.unparsed.get(tag);
    if (!defaults) return this.tags.get(tag);
    this.unparsed.delete(tag);
    for (const sequence in defaults) this.bind(tag, sequence, defaults[sequence]);
    return this.tags.get(tag);
  }
}
