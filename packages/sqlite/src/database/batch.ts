import { budget } from "@tclts/interp/extension";
import { Statement, type StatementOwner } from "./statement.ts";

/** A text with more statements than this, such as a dump, keeps none of them compiled. */
const MAX_KEPT = 100;

const isSpace = (byte: number): boolean => byte === 32 || (byte >= 9 && byte <= 13);

/** An SQL text. Each statement is compiled when it is reached, since it may need the ones before. */
export class Batch {
  isReusable = true;
  private readonly statements: Statement[] = [];
  private readonly text: number;
  private rest: number;
  private position = 0;

  constructor(
    private readonly owner: StatementOwner & { readonly pointer: number },
    readonly sql: string,
  ) {
    budget.spend(sql.length / 16);
    this.text = this.rest = owner.instance.heap.newString(sql);
  }

  rewind(): void {
    this.position = 0;
  }

  /** The next statement. The one before it must be finished with. */
  next(): Statement | undefined {
    if (this.position === MAX_KEPT) {
      this.isReusable = false;
      this.finalizeAll();
    }
    if (this.position === this.statements.length) this.compile();
    return this.position < this.statements.length ? this.statements[this.position++] : undefined;
  }

  dispose(): void {
    this.finalizeAll();
    this.owner.instance.heap.free(this.text);
  }

  private finalizeAll(): void {
    for (const statement of this.statements.splice(0)) statement.finalize();
    this.position = 0;
  }

  private compile(): void {
    const { owner } = this;
    const { api, heap } = owner.instance;
    for (;;) {
      while (isSpace(heap.bytes[this.rest])) this.rest++;
      if (heap.bytes[this.rest] === 0) return;
      // Callbacks may run while SQLite compiles, so the heap's own room for results will not do.
      const out = heap.allocate(8);
      const result = api.sqlite3_prepare_v2(owner.pointer, this.rest, -1, out, out + 4);
      const pointer = heap.readInt(out);
      if (result === 0) this.rest = heap.readInt(out + 4);
      heap.free(out);
      if (pointer !== 0) this.statements.push(new Statement(owner, pointer));
      owner.check(result);
      if (pointer !== 0) return;
    }
  }
}
