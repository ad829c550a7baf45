import { TclError } from "@tclts/core";
import type { Api } from "./api.ts";
import { decodeText, encodeText } from "./text.ts";

const SCRATCH_BYTES = 65536;

/** SQLite's memory. Any call of SQLite may grow it, so a view must not be kept. */
export class Heap {
  /** Room for a result that a function gives through a pointer: two of them, or one of 64 bits. */
  readonly out: number;
  private view: Uint8Array;
  private readonly scratch: number;

  constructor(
    private readonly api: Api,
    private readonly memory: { readonly buffer: ArrayBuffer },
  ) {
    this.view = new Uint8Array(memory.buffer);
    this.out = this.allocate(8);
    this.scratch = this.allocate(SCRATCH_BYTES);
  }

  get bytes(): Uint8Array {
    if (this.view.length === 0) this.view = new Uint8Array(this.memory.buffer);
    return this.view;
  }

  get data(): DataView {
    return new DataView(this.memory.buffer);
  }

  readInt(address: number): number {
    return this.data.getInt32(address, true);
  }

  writeInt(address: number, value: number): void {
    this.data.setInt32(address, value, true);
  }

  allocate(size: number): number {
    const address = size < 2 ** 31 ? this.api.sqlite3_malloc(Math.max(size, 1)) : 0;
    if (address === 0) throw new TclError("out of memory");
    return address;
  }

  free(address: number): void {
    this.api.sqlite3_free(address);
  }

  /** Room that lasts until the next `borrow`, for what SQLite copies at once. */
  borrow(size: number): number {
    return size <= SCRATCH_BYTES ? this.scratch : this.allocate(size);
  }

  giveBack(address: number): void {
    if (address !== this.scratch) this.free(address);
  }

  /** Reads a C string. The null pointer is empty. */
  readString(address: number): string {
    const { bytes } = this;
    return address === 0 ? "" : decodeText(bytes, address, bytes.indexOf(0, address));
  }

  /** Makes a C string, which the caller frees. */
  newString(text: string): number {
    const address = this.allocate(text.length * 3 + 1);
    const { bytes } = this;
    bytes[encodeText(text, bytes, address)] = 0;
    return address;
  }

  withString<Result>(text: string, use: (address: number) => Result): Result {
    const address = this.newString(text);
    try {
      return use(address);
    } finally {
      this.free(address);
    }
  }
}
