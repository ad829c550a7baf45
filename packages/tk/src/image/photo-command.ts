import { asBoolean, asInt, asList, asString, TclBytes, TclList, type Value } from "@tclts/core";
import {
  budget,
  type CommandSpec,
  subcommands,
  type Task,
  tclError,
} from "@tclts/interp/extension";
import { alphabetical } from "../core/alphabetical.ts";
import { toColor } from "../options/color.ts";
import { refuseIfSafe, writeFile } from "./files.ts";
import { PhotoFormats, unrecognizedData } from "./formats/choice.ts";
import { ppm } from "./formats/ppm.ts";
import { optionCommands } from "./model.ts";
import { Photo } from "./photo.ts";
import { type PhotoArguments, photoError, readArguments } from "./photo-arguments.ts";
import { type Area, chargeCodec, Raster } from "./raster.ts";

const OUTPUT_OPTIONS = ["-background", "-format", "-from", "-grayscale"];
const OPTIONS_USAGE = "?-option value ...?";

function withOptions(
  usage: string,
  allowed: string[],
  body: (photo: Photo, given: PhotoArguments) => Task<void> | Value | undefined,
): CommandSpec<Photo> {
  return {
    arity: [0, Infinity],
    usage,
    *task(photo, args, name) {
      const result = body(photo, readArguments(args, allowed, name, usage));
      return (typeof result === "object" && "next" in result ? yield* result : result) ?? "";
    },
  };
}

/** The part of an image that `-from` selects. */
function select(raster: Raster, from: number[], noun = "source image"): Raster {
  const [left, top, right = raster.width, bottom = raster.height] = from;
  if (right > raster.width || bottom > raster.height || left > right || top > bottom)
    throw photoError(`coordinates for -from option extend outside ${noun}`, "BAD_FROM");
  return raster.crop([left, top, right, bottom]);
}

function target([left, top, right, bottom]: number[], source: Raster): Area {
  return [left, top, right ?? left + source.width, bottom ?? top + source.height];
}

function copy(photo: Photo, given: PhotoArguments): undefined {
  const { subject, from, to, zoom, subsample, compositingrule, shrink } = given;
  const source = photo.app.images.byName.get(asString(subject))?.content;
  if (!(source instanceof Photo)) {
    const message = `image "${subject}" doesn't exist or is not a photo image`;
    throw tclError(message, "TK", "LOOKUP", "PHOTO", subject);
  }
  if (from.length === 2 && (from[0] > source.width || from[1] > source.height)) return;
  const part = select(source.raster, from);
  const isPlain = [...zoom, ...subsample].every((factor) => factor === 1);
  const pattern = isPlain ? part : part.resample(subsample, zoom);
  photo.write(pattern, target(to, pattern), compositingrule !== "set", shrink);
}

function parseColors(data: Value): Raster {
  const rows = asList(data).map(asList);
  const raster = new Raster(rows[0]?.length ?? 0, rows.length);
  const pixels = new DataView(raster.bytes.buffer);
  let at = 0;
  for (const row of rows) {
    if (row.length !== raster.width) {
      const message = "all elements of color list must have the same number of elements";
      throw photoError(message, "NON_RECTANGULAR");
    }
    for (const name of row) {
      budget.spend(1);
      const color = toColor(asString(name));
      if (!color) throw tclError(`can't parse color "${name}"`, "TK", "VALUE", "COLOR");
      pixels.setUint32(4 * at++, Number.parseInt(color.slice(1), 16) * 256 + 255);
    }
  }
  return raster;
}

function put(photo: Photo, { subject, format, to }: PhotoArguments): undefined {
  const decoded = photo.app.state(PhotoFormats).decodeData(subject, format);
  if (!decoded && format !== "") throw unrecognizedData();
  const source = decoded ?? parseColors(subject);
  const [left, top, right, bottom] = target(to, source);
  // Colours are repeated to fill the area; an encoded image is not.
  const [width, height] = decoded ? [source.width, source.height] : [Infinity, Infinity];
  photo.write(source, [left, top, Math.min(right, left + width), Math.min(bottom, top + height)]);
}

function* read(photo: Photo, { subject, format, from, to, shrink }: PhotoArguments): Task<void> {
  const source = select(yield* photo.load(asString(subject), format), from);
  photo.write(source, target(to.slice(0, 2), source), false, shrink);
}

/** The pixels that `data` and `write` give out. */
function output(photo: Photo, { from, background, grayscale }: PhotoArguments): Raster {
  const raster = select(photo.raster, from, "image");
  chargeCodec(raster);
  const { bytes } = raster;
  for (let at = 0; at < bytes.length && (background || grayscale); at += 4) {
    if (background) {
      const clearness = 255 - bytes[at + 3];
      for (const [channel, level] of background.entries())
        bytes[at + channel] += Math.trunc(((level - bytes[at + channel]) * clearness) / 255);
      bytes[at + 3] = 255;
    }
    if (grayscale)
      bytes.fill((bytes[at] * 11 + bytes[at + 1] * 16 + bytes[at + 2] * 5 + 16) >> 5, at, at + 3);
  }
  return raster;
}

function data(photo: Photo, given: PhotoArguments): Value {
  const raster = output(photo, given);
  if (given.format !== "")
    return new TclBytes(
      photo.app.state(PhotoFormats).encoder(given.format, "image string format")(raster),
    );
  const { width, height, bytes } = raster;
  budget.checkSize(Math.max(width * height * 8 - 1, height));

  const pixels = new DataView(bytes.buffer);
  const color = (at: number) =>
    `#${(pixels.getUint32(at * 4) >>> 8).toString(16).padStart(6, "0")}`;
  const row = (y: number) => Array.from({ length: width }, (_, x) => color(y * width + x));
  return new TclList(Array.from({ length: height }, (_, y) => row(y).join(" ")));
}

function* write(photo: Photo, given: PhotoArguments): Task<void> {
  refuseIfSafe(photo.app, "write image to a file");
  const path = asString(given.subject);
  const formats = photo.app.state(PhotoFormats);
  const spec = given.format || (formats.find(/\.(\w+)$/.exec(path)?.[1] ?? "") ?? ppm).name;
  const encode = formats.encoder(spec, "image file format");
  yield* writeFile(photo.app, path, encode(output(photo, given)));
}

/** Where a pixel's bytes start. */
function locate({ width, height, name }: Photo, args: Value[], action: string): number {
  const [x, y] = [asInt(args[0]), asInt(args[1])];
  if (x >= 0 && y >= 0 && x < width && y < height) return (y * width + x) * 4;
  throw photoError(`${name} ${action}: coordinates out of range`, "COORDINATES");
}

export function photoCommand(): CommandSpec<Photo> {
  return subcommands<Photo>(
    alphabetical({
      ...optionCommands,
      blank: {
        arity: [0, 0],
        usage: "",
        run(photo) {
          photo.raster.words.fill(0);
          photo.handle?.changed();
          return "";
        },
      },
      copy: withOptions(
        "source-image ?-compositingrule rule? ?-from x1 y1 x2 y2? ?-to x1 y1 x2 y2? ?-zoom x y? ?-subsample x y?",
        ["-compositingrule", "-from", "-shrink", "-subsample", "-to", "-zoom"],
        copy,
      ),
      data: withOptions(OPTIONS_USAGE, OUTPUT_OPTIONS, data),
      get: {
        arity: [2, 2],
        usage: "x y",
        run(photo, args) {
          const at = locate(photo, args, "get");
          return new TclList([...photo.raster.bytes.subarray(at, at + 3)]);
        },
      },
      put: withOptions(`data ${OPTIONS_USAGE}`, ["-format", "-to"], put),
      read: withOptions(`fileName ${OPTIONS_USAGE}`, ["-format", "-from", "-shrink", "-to"], read),
      // Displays have true colour, so there is never any dithering to do again.
      redither: { arity: [0, 0], usage: "", run: () => "" },
      transparency: subcommands<Photo>({
        get: {
          arity: [2, 2],
          usage: "x y",
          run: (photo, args) =>
            Number(photo.raster.bytes[locate(photo, args, "transparency get") + 3] === 0),
        },
        set: {
          arity: [3, 3],
          usage: "x y boolean",
          run(photo, args) {
            const alpha = asBoolean(args[2]) ? 0 : 255;
            photo.raster.bytes[locate(photo, args, "transparency set") + 3] = alpha;
            photo.handle?.changed();
            return "";
          },
        },
      }),
      write: withOptions(`fileName ${OPTIONS_USAGE}`, OUTPUT_OPTIONS, write),
    }),
  );
}
