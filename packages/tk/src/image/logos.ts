// Programs read logos from `$tk_library/images`. A feather of the same size stands in for each.
import { gif } from "./formats/gif.ts";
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

export function logoFiles(folder: string): Record<string, () => Uint8Array> {
  return Object.fromEntries(
    Object.entries(SIZES).map(([name, size]) => [
      `${folder}/${name}.gif`,
      () => gif.encode(drawFeather(...size)),
    ]),
  );
}

function drawFeather(width: number, height: number): Raster {
  const raster = new Raster(width, height);
  for (let y = 0; y < height; y++) {
    const down = y / height;
    const shaft = width * (0.8 - 0.9 * down + 0.35 * down ** 2);
    const vane = width * (down < 0.8 ? 0.24 * Math.sin((down / 0.8) * Math.PI) : 0);
    for (let x = 0; x < width; x++) {
      const aside = Math.abs(x - shaft);
      const color = aside < width / 40 ? [24, 52, 112] : [64, 128, 216];
      if (aside < Math.max(vane, width / 40))
        raster.bytes.set([...color, 255], (y * width + x) * 4);
    }
  }
  return raster;
}
