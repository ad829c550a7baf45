import { TclError, type Value } from "@tclts/core";
import { addErrorInfo, type Task, tclError } from "@tclts/interp/extension";
import type { Application } from "../core/application.ts";
import type { Picture } from "../core/images.ts";
import { parseColor, toColor, toRgb } from "../options/color.ts";
import { OptionTable, option } from "../options/table.ts";
import * as types from "../options/types.ts";
import { readFile, refuseIfSafe } from "./files.ts";
import { parseXbm } from "./formats/xbm.ts";
import { ImageModel } from "./model.ts";
import { latin1 } from "./raster.ts";

const text = option(types.text);
const options = {
  background: text,
  data: text,
  file: text,
  foreground: option(types.text, "#000000"),
  maskData: text,
  maskFile: text,
};
let table: OptionTable<typeof options> | undefined;

/** An image of two colours, with an optional mask. */
export class BitmapImage extends ImageModel<typeof options> {
  readonly type = "bitmap";
  width = 0;
  height = 0;
  private source: Picture | undefined;
  private mask: Picture | undefined;

  constructor(app: Application, name: string) {
    table ??= new OptionTable(options, false);
    super(app, name, table);
  }

  *configure(args: readonly Value[]): Task<void> {
    const trial = this.copyOptions();
    trial.set(args);
    const { data, file, maskData, maskFile, foreground, background } = trial.values;
    const source = yield* this.load(data, file);
    const mask = yield* this.load(maskData, maskFile);
    const refuse = (message: string, code: string) =>
      tclError(message, "TK", "IMAGE", "BITMAP", code);
    if (mask && !source) throw refuse("can't have mask without bitmap", "NO_BITMAP");
    if (mask && (mask.width !== source?.width || mask.height !== source.height))
      throw refuse("bitmap and mask have different sizes", "MASK_SIZE");
    this.configuration.set(args);
    this.source = source;
    this.mask = mask;
    this.width = source?.width ?? 0;
    this.height = source?.height ?? 0;
    this.handle?.changed();
    try {
      for (const color of [background || foreground, foreground]) parseColor(color);
    } catch (error) {
      // As in Tk, a bad colour does not fail the command: the image shows nothing.
      const context = `(while configuring image "${this.name}")`;
      this.app.engine.backgroundError(addErrorInfo(error as TclError, context));
    }
  }

  pixels(): Uint8Array {
    const { foreground, background } = this.configuration.values;
    const [paper, ink] = [background, foreground].map(toColor).map((c) => c && [...toRgb(c), 255]);
    const [bits, mask] = [this.source?.pixels(), this.mask?.pixels()];
    const pixels = new Uint8Array(this.width * this.height * 4);
    for (let at = 0; at < pixels.length && ink; at += 4) {
      const color = bits?.[at + 3] ? ink : paper;
      if (color && mask?.[at + 3] !== 0) pixels.set(color, at);
    }
    return pixels;
  }

  private *load(data: string, file: string): Task<Picture | undefined> {
    if (data !== "") return parseXbm(data);
    if (file === "") return undefined;
    refuseIfSafe(this.app, "get bitmap data from a file");
    let bytes: Uint8Array;
    try {
      bytes = yield* readFile(this.app, file);
    } catch (error) {
      if (!(error instanceof TclError)) throw error;
      const reason = /^couldn't open .*: (.*)/s.exec(error.message)?.[1];
      const message = `couldn't read bitmap file "${file}": ${reason ?? "no such file or directory"}`;
      throw tclError(message, "TK", "IMAGE", "BITMAP", "FILE_ERROR");
    }
    return parseXbm(latin1(bytes));
  }
}
