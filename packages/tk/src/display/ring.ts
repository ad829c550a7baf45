// A queue of bytes in shared memory, with one thread that writes and one that reads.

/** A power of two, so that the counters can overflow. */
const CAPACITY = 2 ** 16;
const HEADER_BYTES = 16;
const WRITTEN = 0;
const READ = 1;
const FLAGS = { wantsRoom: 2, wasTold: 3 };

export class Ring {
  private readonly header: Int32Array;
  private readonly bytes: Uint8Array;

  constructor(readonly memory = new SharedArrayBuffer(HEADER_BYTES + CAPACITY)) {
    this.header = new Int32Array(memory, 0, HEADER_BYTES / 4);
    this.bytes = new Uint8Array(memory, HEADER_BYTES);
  }

  /** Takes as much as there is room for, and gives the count. */
  write(bytes: Uint8Array): number {
    const { header } = this;
    const written = Atomics.load(header, WRITTEN);
    const count = Math.min(bytes.length, CAPACITY - ((written - Atomics.load(header, READ)) | 0));
    const start = written & (CAPACITY - 1);
    const first = Math.min(count, CAPACITY - start);
    this.bytes.set(bytes.subarray(0, first), start);
    this.bytes.set(bytes.subarray(first, count));
    Atomics.add(header, WRITTEN, count);
    Atomics.notify(header, WRITTEN);
    return count;
  }

  /** Gives all that has been written, if anything is within the time. */
  read(milliseconds: number): Uint8Array | undefined {
    const { header } = this;
    const read = Atomics.load(header, READ);
    if (milliseconds > 0) Atomics.wait(header, WRITTEN, read, milliseconds);
    const count = (Atomics.load(header, WRITTEN) - read) | 0;
    if (count === 0) return undefined;
    const start = read & (CAPACITY - 1);
    const first = Math.min(count, CAPACITY - start);
    const bytes = new Uint8Array(count);
    bytes.set(this.bytes.subarray(start, start + first));
    bytes.set(this.bytes.subarray(0, count - first), first);
    Atomics.add(header, READ, count);
    return bytes;
  }

  /** Sets a flag that both threads see, and gives what it was. */
  swap(flag: keyof typeof FLAGS, value: boolean): boolean {
    return Atomics.exchange(this.header, FLAGS[flag], Number(value)) !== 0;
  }
}
