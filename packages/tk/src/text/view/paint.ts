import {
  type BoxDrawing,
  borderDrawings,
  type Color,
  type Drawing,
  type Picture,
  type Rectangle,
} from "../../toolkit/index.ts";
import type { Text } from "../widget.ts";
import { type Chunk, chunkAt, offsetX } from "./rows.ts";
import type { Style } from "./styles.ts";
import type { ShownRow } from "./viewport.ts";

export function paintText(text: Text): Drawing[] {
  const { view, window, options } = text;
  const backgrounds: BoxDrawing[] = [];
  const content: Drawing[] = [];
  for (const shown of view.rows) {
    paintBackgrounds(text, shown, backgrounds);
    for (const chunk of shown.row.chunks) paintChunk(text, shown, chunk, content);
  }
  backgrounds.push(...seams(backgrounds));
  const cursor = paintCursor(text);
  // Keys of their own keep a change in one layer from renumbering the other.
  const boxes = backgrounds.flatMap((box, index) =>
    clipped({ ...box, key: `b${index}` }, view.area),
  );
  for (const [index, drawing] of content.entries()) drawing.key = index;
  return [...boxes, ...cursor, ...content, ...borderDrawings(window, options, "field")];
}

function clipped<Box extends Rectangle>(box: Box, area: Rectangle): Box[] {
  const [x, y] = [Math.max(box.x, area.x), Math.max(box.y, area.y)];
  const width = Math.min(box.x + box.width, area.x + area.width) - x;
  const height = Math.min(box.y + box.height, area.y + area.height) - y;
  return width > 0 && height > 0 ? [{ ...box, x, y, width, height }] : [];
}

/** The flat colour that a stippled one looks like from a distance. */
function stippled(color: Color, stipple: Picture | undefined, behind: Color): Color {
  if (!stipple) return color;
  const alphas = stipple.pixels().filter((_, index) => index % 4 === 3);
  const cover = alphas.reduce((sum, alpha) => sum + alpha, 0) / 255 / alphas.length;
  return color.replace(/\w\w/g, (hex, at) => {
    const [over, under] = [hex, behind.slice(at, at + 2)].map((digits) => parseInt(digits, 16));
    return Math.round(under + (over - under) * cover)
      .toString(16)
      .padStart(2, "0");
  });
}

const isAlike = (a: BoxDrawing, b: BoxDrawing): boolean =>
  a.fill === b.fill && a.relief === b.relief && a.borderWidth === b.borderWidth;

/** Covers the borders between like boxes of neighbouring rows, so that one goes around them all. */
function seams(boxes: BoxDrawing[]): BoxDrawing[] {
  const bordered = boxes.filter((box) => box.borderWidth);
  return bordered.flatMap((upper) =>
    bordered
      .filter((lower) => lower.y === upper.y + upper.height && isAlike(upper, lower))
      .map(({ x: left, y, width, fill, borderWidth = 0 }): BoxDrawing => {
        const x = Math.max(left, upper.x) + borderWidth;
        const right = Math.min(left + width, upper.x + upper.width) - borderWidth;
        return {
          kind: "box",
          x,
          y: y - borderWidth,
          width: right - x,
          height: 2 * borderWidth,
          fill,
        };
      }),
  );
}

function paintBackgrounds(text: Text, { row, y }: ShownRow, boxes: BoxDrawing[]): void {
  const { left, area } = text.view;
  const { chunks, height } = row;
  const plain = text.options.background;
  const right = area.x + area.width;
  const first = boxes.length;
  const add = (x: number, end: number, style: Partial<Style>): void => {
    const { background, bgStipple, borderWidth, relief = "flat", isSelected } = style;
    const hasBorder = relief !== "flat" && borderWidth;
    if ((!background && !hasBorder) || end <= x) return;
    const fill = stippled(background ?? plain, bgStipple, plain);
    const box: BoxDrawing = { kind: "box", x, y, width: end - x, height, fill };
    if (hasBorder) Object.assign(box, { borderWidth, relief });
    if (isSelected) box.hint = "selection";
    const last = boxes.length > first ? boxes[boxes.length - 1] : undefined;
    if (last && isAlike(last, box) && last.x + last.width === x) last.width += box.width;
    else boxes.push(box);
  };
  // The first chunk's background fills the left margin, and the last one's the rest of the row.
  for (const [index, { x, width, style }] of chunks.entries()) {
    add(index > 0 ? left + x : left, index < chunks.length - 1 ? left + x + width : right, style);
  }
  const { lMarginColor, rMarginColor, rMargin = 0 } = chunks[0].style;
  add(left, left + row.leftMargin, { background: lMarginColor });
  add(right - rMargin, right, { background: rMarginColor });
}

function paintChunk(text: Text, shown: ShownRow, chunk: Chunk, drawings: Drawing[]): void {
  const { view, app } = text;
  const { area, left } = view;
  const box = view.chunkBox(shown, chunk);
  const [seen] = clipped(box, area);
  if (!seen) return;
  const clip = seen.width < box.width || seen.height < box.height ? { clip: area } : undefined;
  const { embed, style } = chunk;
  if (embed) {
    const { image } = embed.options;
    if (image) drawings.push({ ...app.images.drawing(image, box.x, box.y), ...clip });
    return;
  }
  const { font } = style;
  const color = stippled(
    style.foreground,
    style.fgStipple,
    style.background ?? text.options.background,
  );
  if (chunk.text !== "\t") {
    const start = font.fit(chunk.text, seen.x - box.x);
    const end = font.fit(chunk.text, seen.x + seen.width - box.x) + 2;
    const x = left + offsetX(chunk, start);
    drawings.push({ ...font.drawing(chunk.text.slice(start, end), x, box.y, color), ...clip });
  }
  const rule = (drop: number, fill = color): void => {
    const height = Math.max(1, Math.round(font.style.size / 16));
    const y = box.y + font.ascent + Math.trunc(drop);
    drawings.push(...clipped<BoxDrawing>({ kind: "box", ...box, y, height, fill }, area));
  };
  if (style.underline) rule(font.descent / 2, style.underlineFg);
  if (style.overstrike) rule(-0.3 * font.ascent, style.overstrikeFg);
}

function paintCursor(text: Text): Drawing[] {
  const { view, options, window } = text;
  const { insertWidth, insertBackground: color, insertUnfocussed, blockCursor } = options;
  const at = text.insertMark.position;
  const shown = view.shownAt(at);
  const chunk = shown && chunkAt(shown.row, at);
  const isWanted = window.hasFocus || insertUnfocussed !== "none";
  if (!chunk || !isWanted || options.state === "disabled") return [];
  const { row, y } = shown;
  const offset = Math.max(0, at - chunk.start);
  const x = offsetX(chunk, offset);
  const covered = blockCursor ? offsetX(chunk, offset + 1) - x || options.font.zeroWidth : 0;
  const { area } = view;
  const [box] = clipped(
    {
      key: "cursor",
      x: view.left + x - (insertWidth >> 1),
      y: y + row.above,
      width: insertWidth + covered,
      height: row.height - row.above - row.below,
    },
    { ...area, x: area.x - 1, width: area.width + 2 },
  );
  if (!box) return [];
  const blink = [options.insertOnTime, options.insertOffTime] as const;
  if (window.hasFocus) return [{ kind: "caret", ...box, color, blink }];
  const look =
    insertUnfocussed === "solid" ? { fill: color } : { borderWidth: 1, borderColor: color };
  return [{ kind: "box", ...box, ...look }];
}
