import type { Value } from "@tclts/core";
import type { Raster } from "../raster.ts";

/** A file format for photos. */
export interface PhotoFormat {
  name: string;
  recognizes(bytes: Uint8Array): boolean;
  /**
   * @param options - The words of `-format` after the name.
   * @param file - Where the bytes came from, for messages.
   */
  decode(bytes: Uint8Array, options: readonly Value[], file?: string): Raster;
  encode(raster: Raster, options?: readonly Value[]): Uint8Array;
}

export function startsWith(bytes: Uint8Array, signature: string): boolean {
  return [...signature].every((character, at) => bytes[at] === character.charCodeAt(0));
}
