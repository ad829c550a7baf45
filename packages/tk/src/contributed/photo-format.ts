// Makes a photo format of an outsider's definition.
import { asString } from "@tclts/core";
import { tclError } from "@tclts/interp/extension";
import type { Application } from "../core/application.ts";
import { PhotoFormats } from "../image/formats/choice.ts";
import { Raster } from "../image/raster.ts";
import type { PhotoFormatDefinition } from "./types.ts";

export function contributePhotoFormat(app: Application, format: PhotoFormatDefinition): void {
  const { name, recognizes, decode } = format;
  if (!/^\S+$/.test(name ?? "") || typeof recognizes !== "function" || typeof decode !== "function")
    throw new TypeError(
      "a photo format needs a name of one word, and the functions recognizes and decode",
    );
  app.state(PhotoFormats).added.unshift({
    name: name.toLowerCase(),
    recognizes: (bytes) => format.recognizes(bytes),
    decode(bytes, options) {
      const { width, height, data } = format.decode(bytes, options.map(asString));
      const isSound = [width, height].every((side) => Number.isInteger(side) && side >= 0);
      if (!isSound || data?.length !== width * height * 4)
        throw new TypeError(
          `format "${name}" gave ${data?.length} bytes for ${width} by ${height} pixels`,
        );
      const raster = new Raster(width, height);
      raster.bytes.set(data);
      return raster;
    },
    encode({ width, height, bytes }, options = []) {
      if (!format.encode)
        throw tclError(
          `image format "${name}" cannot be written`,
          "TK",
          "LOOKUP",
          "PHOTO_FORMAT",
          name,
        );
      return new Uint8Array(
        format.encode({ width, height, data: bytes.slice() }, options.map(asString)),
      );
    },
  });
}
