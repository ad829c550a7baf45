// Where the printed area goes on the page, and the document around it.
import { type Anchor, anchorFractions, type Rectangle } from "../../toolkit/index.ts";
import { PROLOG } from "./prolog.ts";
import { numbers } from "./syntax.ts";

export interface Page {
  /** The part of the canvas to print. */
  area: Rectangle;
  /** Points for each pixel. */
  scale: number;
  /** Which point of the area lies at `x`, `y` of the page. */
  anchor: Anchor;
  x: number;
  y: number;
  rotate: boolean;
}

/** The area's bottom left corner, in pixels right of and above its anchor. */
function corner({ area, anchor }: Page): [left: number, bottom: number] {
  const [across, down] = anchorFractions(anchor);
  return [-Math.trunc(area.width * across), -Math.trunc(area.height * (1 - down))];
}

function boundingBox(page: Page): number[] {
  const { area, scale, x, y } = page;
  const [left, bottom] = corner(page);
  const [right, top] = [left + area.width, bottom + area.height];
  const edges = page.rotate ? [-top, left, -bottom, right] : [left, bottom, right, top];
  return edges.map((edge, at) => Math.trunc((at % 2 ? y : x) + scale * edge + Number(at > 1)));
}

/** Encapsulated PostScript that shows `body`, which is in the coordinates of the canvas. */
export function encapsulate(
  page: Page,
  title: string,
  fonts: Iterable<string>,
  body: string,
): string {
  const { area, scale } = page;
  const [left, bottom] = corner(page);
  const printable = (text: string): string => text.replace(/[^ -~]/g, "?").slice(0, 200);
  const needed = [...fonts].map(
    (name, at) => `%%${at ? "+" : "DocumentNeededResources:"} font ${printable(name)}`,
  );
  return [
    "%!PS-Adobe-3.0 EPSF-3.0",
    "%%Creator: tclts",
    `%%Title: ${printable(title)}`,
    `%%BoundingBox: ${numbers(...boundingBox(page))}`,
    "%%Pages: 1",
    "%%LanguageLevel: 3",
    "%%DocumentData: Clean7Bit",
    `%%Orientation: ${page.rotate ? "Landscape" : "Portrait"}`,
    ...needed,
    "%%EndComments",
    "%%BeginProlog",
    PROLOG,
    "%%EndProlog",
    "%%Page: 1 1",
    "save TcltsCanvas begin",
    `${numbers(page.x, page.y)} translate${page.rotate ? " 90 rotate" : ""}`,
    `${scale.toPrecision(7)} dup neg scale`,
    `${numbers(left - area.x, -bottom - area.height - area.y)} translate`,
    `${numbers(area.x, area.y, area.width, area.height)} rectclip`,
    body,
    "end restore showpage",
    "%%Trailer",
    "%%EOF\n",
  ].join("\n");
}
