// Programs read logos from `$tk_library/images`. That folder does not exist, so a feather stands in.
import { asString } from "@tclts/core";
import type { Application } from "../core/application.ts";
import { Raster } from "./raster.ts";

const SIZES: Readonly<Record<string, readonly [width: number, height: number]>> = {
  logo64: [43, 64],
  logo100: [68, 100],
  logoMed: [120, 181],
  logoLarge: [354, 520],
  pwrdLogo75: [48, 75],
  pwrdLogo100: [64, 100],
  pwrdLogo150: [97, 150],
  pwrdLogo175: [113, 175],
  pwrdLogo200: [130, 200],
  "tai-ku": [100, 100],
};

export function libraryLogo({ engine }: Application, path: string): Raster | undefined {
  const folder = `${asString(engine.getVar("tk_library") ?? "")}/images`;
  const name = Object.keys(SIZES).find((logo) => path === `${folder}/${logo}.gif`);
  if (!name) return undefined;
  const [width, height] = SIZES[name];
  const raster = new Raster(width, height);
  for (let y = 0; y < height; y++) {
    const down = y / height;
    const shaft = width * (0.8 - 0.9 * down + 0.35 * down ** 2);
    const vane = width * (down < 0.8 ? 0.24 * Math.sin((down / 0.8) * Math.PI) : 0);
    for (let x = 0; x < width; x++) {
      const aside = Math.abs(x - shaft);
      const color = aside < width / 40 ? [24, 52, 112] : [64, 128, 216];
      const coverage = Math.max(0, Math.min(1, Math.max(vane, width / 40) - aside + 0.5));
      raster.bytes.set([...color, 255 * coverage], (y * width + x) * 4);
    }
  }
  return raster;
}
