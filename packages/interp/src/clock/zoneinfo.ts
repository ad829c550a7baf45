import { posixZone } from "./posix-zone.ts";
import type { Period, Zone } from "./zone.ts";

const HEADER_SIZE = 44;

/** The zone in a compiled zoneinfo file, unless the bytes are something else. */
export function zoneFromFile(bytes: Uint8Array): Zone | undefined {
  const view = new DataView(bytes.buffer, bytes.byteOffset, bytes.length);
  const text = (start: number, end?: number) =>
    new TextDecoder().decode(bytes.subarray(start, end));

  // Later versions repeat the data with wider times, and end with a rule for the future.
  function read(header: number, width: number): Zone | undefined {
    if (header + HEADER_SIZE > bytes.length) return undefined;
    const [flags, moreFlags, leaps, count, types, letters] = [0, 1, 2, 3, 4, 5].map((index) =>
      view.getUint32(header + 20 + 4 * index),
    );
    const times = header + HEADER_SIZE;
    const choices = times + count * width;
    const names = choices + count + 6 * types;
    const end = names + letters + leaps * (width + 4) + flags + moreFlags;
    if (end > bytes.length || types === 0 || types > 256) return undefined;
    if (width === 4 && bytes[4] !== 0) return read(end, 8);
    const periods = Array.from({ length: types }, (_, type): Period => {
      const at = choices + count + 6 * type;
      return {
        offset: view.getInt32(at),
        name: text(names + bytes[at + 5], names + letters).split("\0")[0],
      };
    });
    const starts = Array.from({ length: count }, (_, index) =>
      width === 4 ? view.getInt32(times + 4 * index) : Number(view.getBigInt64(times + 8 * index)),
    );
    const future = posixZone(text(end).trim());
    return (utc) => {
      let passed = 0;
      for (let limit = count; passed < limit; ) {
        const middle = (passed + limit) >> 1;
        if (starts[middle] <= utc) passed = middle + 1;
        else limit = middle;
      }
      if (passed === count && future) return future(utc);
      return (passed > 0 && periods[bytes[choices + passed - 1]]) || periods[0];
    };
  }

  return text(0, 4) === "TZif" ? read(0, 4) : undefined;
}
