// Draws one drawing on a canvas.
import type {
  Color,
  Drawing,
  ImageDrawing,
  ShapeDrawing,
  TextDrawing,
} from "../../display/drawing.ts";
import type { Resources } from "./element.ts";

const RADIANS = Math.PI / 180;
const NO_DASH: readonly number[] = [];

/** Remembers the context's settings, since setting one costs about as much as drawing a shape. */
export class Pen {
  private fill: unknown;
  private stroke: unknown;
  private line: Partial<ShapeDrawing> = {};
  private font = "";

  constructor(
    private readonly context: CanvasRenderingContext2D,
    private readonly resources: Resources,
  ) {}

  draw(drawing: Drawing): void {
    if (drawing.kind === "shape") this.shape(drawing);
    else if (drawing.kind === "text" || drawing.kind === "image") {
      const { context } = this;
      const { clip } = drawing;
      const isText = drawing.kind === "text";
      // Set before saving, so that what is remembered stays true after restoring.
      this.setFill((isText ? drawing.color : drawing.background) ?? "#000");
      if (isText) this.setFont(this.resources.fonts.css(drawing.font));
      if (clip) {
        context.save();
        context.beginPath();
        context.rect(clip.x, clip.y, clip.width, clip.height);
        context.clip();
      }
      if (isText) this.text(drawing);
      else this.image(drawing);
      if (clip) context.restore();
    }
  }

  private shape(drawing: ShapeDrawing): void {
    const { context } = this;
    const { shape, points, fill, stroke, strokeWidth = 1 } = drawing;
    // An outline of odd width is sharp only along the middle of pixels.
    const shift = stroke && Math.round(strokeWidth || 1) % 2 ? 0.5 : 0;
    if (fill) this.setFill(this.paint(fill, drawing.fillStipple));
    if (stroke) {
      const paint = this.paint(stroke, drawing.strokeStipple);
      if (paint !== this.stroke) context.strokeStyle = this.stroke = paint;
      this.setLine(drawing);
    }
    if (shape === "rectangle") {
      const x = Math.round(points[0]);
      const y = Math.round(points[1]);
      const width = Math.round(points[2]) - x;
      const height = Math.round(points[3]) - y;
      if (fill) context.fillRect(x, y, width || 1, height || 1);
      if (stroke) context.strokeRect(x + shift, y + shift, width, height);
      return;
    }
    context.beginPath();
    if (shape === "line" || shape === "curve") tracePoints(context, drawing, shift);
    else traceEllipse(context, drawing, shift);
    if (fill && shape !== "arc") context.fill("evenodd");
    if (stroke) context.stroke();
  }

  private text({ x, y, text, font, width, angle, underline = -1 }: TextDrawing): void {
    const { context } = this;
    if (angle) {
      context.save();
      context.translate(x, y);
      context.rotate(-angle * RADIANS);
      context.translate(-x, -y);
    }
    const baseline = y + font.ascent;
    const thickness = Math.max(1, Math.round(font.size / 14));
    context.fillText(text, x, baseline);
    if (font.underline) context.fillRect(x, baseline + 1, width, thickness);
    if (font.overstrike)
      context.fillRect(x, Math.round(baseline - font.size * 0.3), width, thickness);
    if (underline >= 0 && underline < text.length) {
      const start = context.measureText(text.slice(0, underline)).width;
      context.fillRect(
        x + start,
        baseline + 1,
        context.measureText(text[underline]).width,
        thickness,
      );
    }
    if (angle) context.restore();
  }

  private image({ x, y, width, height, image, color, background, disabled }: ImageDrawing): void {
    const { context } = this;
    const source = this.resources.images.get(image, color);
    if (background) context.fillRect(x, y, width, height);
    if (!source) return;
    if (disabled) context.globalAlpha = 0.45;
    context.drawImage(source, 0, 0, width, height, x, y, width, height);
    if (disabled) context.globalAlpha = 1;
  }

  private paint(color: Color, stipple: number | undefined): string | CanvasPattern {
    const tile = stipple && this.resources.images.get(stipple, color);
    return (tile && this.context.createPattern(tile, "repeat")) || color;
  }

  private setFill(paint: string | CanvasPattern): void {
    if (paint !== this.fill) this.context.fillStyle = this.fill = paint;
  }

  private setFont(font: string): void {
    if (font === this.font) return;
    this.context.font = this.font = font;
    this.context.fontKerning = "none";
  }

  private setLine(line: Partial<ShapeDrawing>): void {
    const { context, line: before } = this;
    const isFirst = !before.kind;
    if (isFirst || line.strokeWidth !== before.strokeWidth)
      context.lineWidth = line.strokeWidth || 1;
    if (isFirst || line.cap !== before.cap) context.lineCap = line.cap ?? "butt";
    if (isFirst || line.join !== before.join) context.lineJoin = line.join ?? "miter";
    if (isFirst || line.dash || before.dash) {
      context.setLineDash(line.dash ?? NO_DASH);
      context.lineDashOffset = line.dashOffset ?? 0;
    }
    this.line = line;
  }
}

function tracePoints(
  path: CanvasPath,
  { shape, points, closed }: ShapeDrawing,
  shift: number,
): void {
  const at = (index: number): number =>
    (shape === "line" ? Math.round(points[index]) : points[index]) + shift;
  path.moveTo(at(0), at(1));
  for (let next = 2; next < points.length; next += shape === "line" ? 2 : 6) {
    if (shape === "line") path.lineTo(at(next), at(next + 1));
    else
      path.bezierCurveTo(
        at(next),
        at(next + 1),
        at(next + 2),
        at(next + 3),
        at(next + 4),
        at(next + 5),
      );
  }
  if (closed) path.closePath();
}

function traceEllipse(
  path: CanvasPath,
  { shape, points, angles }: ShapeDrawing,
  shift: number,
): void {
  const [left, top, right, bottom] = points.map(Math.round);
  const x = (left + right) / 2 + shift;
  const y = (top + bottom) / 2 + shift;
  const radiusX = Math.abs(right - left) / 2 || 0.5;
  const radiusY = Math.abs(bottom - top) / 2 || 0.5;
  if (shape === "oval" || !angles) {
    path.ellipse(x, y, radiusX, radiusY, 0, 0, 2 * Math.PI);
    return;
  }
  const [start, extent] = angles;
  if (shape === "pieslice") path.moveTo(x, y);
  path.ellipse(
    x,
    y,
    radiusX,
    radiusY,
    0,
    -start * RADIANS,
    -(start + extent) * RADIANS,
    extent > 0,
  );
  if (shape !== "arc") path.closePath();
}
