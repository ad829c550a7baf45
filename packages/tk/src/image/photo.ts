import { asDouble, asString, formatDouble, type Value } from "@tclts/core";
import type { Task } from "@tclts/interp/extension";
import type { Application } from "../core/application.ts";
import { OptionTable, option } from "../options/table.ts";
import * as types from "../options/types.ts";
import { readFile, refuseIfSafe } from "./files.ts";
import { PhotoFormats, unrecognizedData } from "./formats/choice.ts";
import { ImageModel } from "./model.ts";
import { type Area, checkSize, Raster } from "./raster.ts";

const size = option({ ...types.integer, print: String }, "0");
const options = {
  data: option(types.value),
  format: option(types.listed(types.string)),
  file: option(types.text),
  gamma: option(
    { parse: (given) => (asDouble(given) > 0 ? asDouble(given) : 1), print: formatDouble },
    "1",
  ),
  height: size,
  palette: option(types.text),
  width: size,
};
let table: OptionTable<typeof options> | undefined;

/** A full-colour image. It grows to hold what is put into it, unless its size is given. */
export class Photo extends ImageModel<typeof options> {
  readonly type = "photo";
  private stored = new Raster(0, 0);
  private paint: ((raster: Raster) => void) | undefined;

  constructor(app: Application, name: string) {
    table ??= new OptionTable(options, false);
    super(app, name, table);
  }

  get raster(): Raster {
    this.paint?.(this.stored);
    this.paint = undefined;
    return this.stored;
  }

  set raster(raster: Raster) {
    this.paint = undefined;
    this.stored = raster;
  }

  /** Has the pixels painted when they are first needed. */
  paintLater(paint: (raster: Raster) => void): void {
    this.paint = paint;
  }

  get width(): number {
    return this.stored.width;
  }

  get height(): number {
    return this.stored.height;
  }

  pixels(): Uint8Array {
    const { gamma } = this.configuration.values;
    const { bytes } = this.raster;
    if (gamma === 1) return bytes;
    return bytes.map((level, at) => (at % 4 === 3 ? level : 255 * (level / 255) ** (1 / gamma)));
  }

  *configure(args: readonly Value[]): Task<void> {
    const trial = this.copyOptions();
    const changed = trial.set(args);
    const { data, format, file, width, height } = trial.values;
    let source: Raster | undefined;
    if (file !== "") {
      if (changed.has("file") || changed.has("format")) source = yield* this.load(file, format);
    } else if ((changed.has("data") || changed.has("format")) && asString(data) !== "") {
      source = this.app.state(PhotoFormats).decodeData(data, format);
      if (!source) throw unrecognizedData();
    }
    const size = source ?? this.raster;
    checkSize(width > 0 ? width : size.width, height > 0 ? height : size.height);
    this.configuration.set(args);
    this.resize(size.width, size.height);
    if (source) this.raster.tile(source, [0, 0, source.width, source.height], false);
    this.handle?.changed();
  }

  *load(file: string, format: string): Task<Raster> {
    refuseIfSafe(this.app, "get image from a file");
    return this.app.state(PhotoFormats).decodeFile(yield* readFile(this.app, file), format, file);
  }

  /** Fills an area with repeats of `source`. With `shrink` the image then ends where that does. */
  write(source: Raster, area: Area, overlay = false, shrink = false): void {
    const [left, top, right, bottom] = area;
    const isEmpty = source.words.length === 0 || right <= left || bottom <= top;
    if (shrink) this.resize(right, bottom);
    else if (!isEmpty) this.resize(Math.max(right, this.width), Math.max(bottom, this.height));
    if (!isEmpty) this.raster.tile(source, area, overlay);
    this.handle?.changed();
  }

  private resize(wantedWidth: number, wantedHeight: number): void {
    const given = this.configuration.values;
    const width = given.width > 0 ? given.width : wantedWidth;
    const height = given.height > 0 ? given.height : wantedHeight;
    if (width !== this.width || height !== this.height)
      this.raster = this.raster.crop([0, 0, width, height]);
  }
}
