// The images of the dialogs, which scripts also use.
import type { Application } from "../core/application.ts";
import { type Layer, paintLayers } from "../image/artwork.ts";
import type { Photo } from "../image/photo.ts";

const WHITE = "#ffffff";
const BLUE = "#2f6fde";
const INK = "#3b2f00";

const ICONS: Record<string, Layer[]> = {
  error: [
    ["#d93a3a", 15, "16 16"],
    [WHITE, 1.6, "11 11 21 21"],
    [WHITE, 1.6, "21 11 11 21"],
  ],
  information: [
    [BLUE, 15, "16 16"],
    [WHITE, 2.1, "16 9"],
    [WHITE, 1.7, "16 15 16 23"],
  ],
  question: [
    [BLUE, 15, "16 16"],
    [WHITE, 1.5, "11.5 12 12.6 9.3 16 8 19.4 9.3 20.5 12 19.4 14.4 16.6 16.3 16 18.5"],
    [WHITE, 1.9, "16 23.5"],
  ],
  warning: [
    ["#f5b81c", 3, "16 5 28 26 4 26 16 5"],
    [INK, 1.5, "16 11 16 18"],
    [INK, 1.8, "16 23.5"],
  ],
};

const LIST_ICONS: Record<string, Layer[]> = {
  folder: [["#5b9bea", 2, "4 7 12 7 15 10 28 10 28 26 4 26 4 7"]],
  file: [
    ["#8a93a0", 2, "8 4 19 4 25 10 25 28 8 28 8 4"],
    [WHITE, 0, "8 4 19 4 25 10 25 28 8 28 8 4"],
  ],
};

function createIcon(app: Application, name: string, size: number, layers: Layer[]): void {
  app.call("image", "create", "photo", name, "-width", size, "-height", size);
  (app.images.get(name).content as Photo).paintLater((raster) => paintLayers(raster, layers));
}

export function createIcons(app: Application): void {
  for (const name in ICONS) createIcon(app, `::tk::icons::${name}`, 32, ICONS[name]);
}

export function listIcon(app: Application, kind: "folder" | "file"): string {
  const name = `::tk::icons::${kind}`;
  if (!app.images.byName.get(name)?.content) createIcon(app, name, 16, LIST_ICONS[kind]);
  return name;
}
