import { Result } from "../wasm/api.ts";
import type { Instance } from "../wasm/instance.ts";
import { bind, type Field, readColumn } from "./values.ts";

const TIMES_RECOMPILED = 5;

/** What a statement needs of its connection. */
export interface StatementOwner {
  readonly instance: Instance;
  /** Throws the error that a result code stands for, if any. */
  check(result: number): void;
}

/** A place for a value, such as `:name`. */
export interface Parameter {
  readonly prefix: string;
  readonly name: string;
  /** Counted from 0. */
  readonly index: number;
}

/** One compiled SQL statement. */
export class Statement {
  /** Those that have a name. */
  readonly parameters: Parameter[] = [];
  private readonly instance: Instance;
  private names: readonly string[] = [];
  private namesVersion = -1;

  constructor(
    private readonly owner: StatementOwner,
    readonly pointer: number,
  ) {
    this.instance = owner.instance;
    const { api, heap } = this.instance;
    for (let index = 0; index < api.sqlite3_bind_parameter_count(pointer); index++) {
      const text = heap.readString(api.sqlite3_bind_parameter_name(pointer, index + 1));
      if (/^[^?]/.test(text)) this.parameters.push({ prefix: text[0], name: text.slice(1), index });
    }
  }

  /** The names of the columns. A step may change them, if the schema has changed. */
  get columns(): readonly string[] {
    const { api, heap } = this.instance;
    const version = api.sqlite3_stmt_status(this.pointer, TIMES_RECOMPILED, 0);
    if (version !== this.namesVersion) {
      this.namesVersion = version;
      this.names = Array.from({ length: api.sqlite3_column_count(this.pointer) }, (_, at) =>
        heap.readString(api.sqlite3_column_name(this.pointer, at)),
      );
    }
    return this.names;
  }

  /** @param index - Counted from 0. */
  bind(index: number, value: Field): void {
    this.owner.check(bind(this.instance, this.pointer, index + 1, value));
  }

  /** Runs on, and says whether there is a row. */
  step(): boolean {
    const result = this.instance.api.sqlite3_step(this.pointer);
    this.owner.check(result === Result.row || result === Result.done ? Result.ok : result);
    return result === Result.row;
  }

  column(index: number): Field {
    return readColumn(this.instance, this.pointer, index);
  }

  /** Ends a run, and gives SQLite's result code: the commit of a run that was cut short may fail. */
  reset(): number {
    const result = this.instance.api.sqlite3_reset(this.pointer);
    if (this.parameters.length > 0) this.instance.api.sqlite3_clear_bindings(this.pointer);
    return result;
  }

  finalize(): void {
    this.instance.api.sqlite3_finalize(this.pointer);
  }
}
