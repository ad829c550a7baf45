import type { Drawing } from "../../display/drawing.ts";
import type { WindowState } from "../../display/protocol.ts";
import { create } from "../elements.ts";
import type { Resources } from "./element.ts";
import { Pen } from "./pixels.ts";
import { type Stamp, Stamper } from "./stamps.ts";

/** Browsers refuse a canvas beyond about these, so a huge window is drawn more coarsely. */
const MAX_SIDE = 16384;
const MAX_AREA = 4096 * 4096;
const MAX_SPOKEN_TEXTS = 200;
/** Copying so many pixels takes about as long as drawing one shape. */
const PIXELS_PER_SHAPE = 1500;
const SMALLEST_CROWD = 200;

/** A drawing under one key, with what a surface remembers of it. */
export interface Figure {
  drawing: Drawing;
  /** Whether the drawing has been replaced since the last paint. */
  isNew: boolean;
  /** `null` if it can have none. */
  stamp: Stamp | null | undefined;
}

/** Draws a window's content as pixels, at most once for each frame of the screen. */
export class Surface {
  readonly element = create("canvas", "surface");
  private frame = 0;
  private isStale = false;
  private scale = 1;
  private origin: readonly number[] = [];
  private background = "";
  private painted: readonly Figure[] = [];
  /** A picture of the lowest drawings, which mostly keep still while those above them change. */
  private backdrop: HTMLCanvasElement | undefined;
  private backdropCount = 0;
  private stamper: Stamper | undefined;

  constructor(
    private readonly resources: Resources,
    private readonly scene: () => [WindowState, readonly Figure[]],
  ) {}

  /** @param hasNewPixels - Whether drawings that are the same may yet look different. */
  invalidate(hasNewPixels: boolean): void {
    if (hasNewPixels) this.painted = [];
    this.isStale = true;
    this.frame ||= requestAnimationFrame(this.onFrame);
  }

  private readonly onFrame = (): void => {
    // Asking only after a change would miss every other frame of a page that animates in its own.
    this.frame = this.isStale ? requestAnimationFrame(this.onFrame) : 0;
    if (this.isStale) this.paint(...this.scene());
    this.isStale = false;
  };

  /** How many drawings make it worth while to copy a whole picture instead. */
  private get crowd(): number {
    return Math.max(SMALLEST_CROWD, (this.element.width * this.element.height) / PIXELS_PER_SHAPE);
  }

  private paint(state: WindowState, figures: readonly Figure[]): void {
    const { element } = this;
    this.fit(state, figures);
    let still = 0;
    const texts: string[] = [];
    figures.forEach((figure, at) => {
      const { drawing, stamp } = figure;
      if (figure.isNew) figure.stamp = stamp ? this.stamper?.cut(drawing, stamp) : undefined;
      else if (still === at && figure === this.painted[at]) still++;
      figure.isNew = false;
      if (!figure.stamp && drawing.kind === "text") texts.push(drawing.text);
    });
    this.painted = figures;
    if (still < this.backdropCount) this.backdropCount = 0;
    if (still - this.backdropCount >= this.crowd) {
      const { width, height } = element;
      this.backdrop ??= Object.assign(create("canvas", ""), { width, height });
      const context = this.begin(this.backdrop, this.backdropCount > 0);
      this.draw(context, figures.slice(this.backdropCount, still));
      this.backdropCount = still;
    }
    const context = this.begin(element, false, this.backdropCount > 0 ? this.backdrop : undefined);
    this.draw(context, figures.slice(this.backdropCount));
    // What a canvas element holds is not shown, but screen readers read it.
    const spoken = texts.slice(0, MAX_SPOKEN_TEXTS).join("\n");
    if (element.textContent !== spoken) element.textContent = spoken;
  }

  private fit(
    { width, height, origin = [0, 0], background = "#ffffff" }: WindowState,
    figures: readonly Figure[],
  ): void {
    const { element } = this;
    const limit = Math.min(
      MAX_SIDE / Math.max(width, height),
      Math.sqrt(MAX_AREA / width / height),
    );
    const scale = Math.min(devicePixelRatio, limit);
    const [across, down] = [width, height].map((side) => Math.max(1, Math.round(side * scale)));
    if (element.width !== across || element.height !== down || scale !== this.scale) {
      Object.assign(element, { width: across, height: down });
      // Smoothing a picture that needs no scaling still costs a software compositor most of a frame.
      element.style.imageRendering = scale === devicePixelRatio ? "pixelated" : "";
      this.backdrop = this.stamper = undefined;
      for (const figure of figures) figure.stamp = undefined;
      this.painted = [];
    }
    if (`${origin}` !== `${this.origin}` || background !== this.background) this.painted = [];
    this.background = background;
    this.scale = scale;
    this.origin = origin;
  }

  private begin(
    canvas: HTMLCanvasElement,
    keepsPixels: boolean,
    beneath?: HTMLCanvasElement,
  ): CanvasRenderingContext2D {
    const { scale } = this;
    const context = canvas.getContext("2d", { alpha: false }) as CanvasRenderingContext2D;
    const [left, top] = this.origin.map((offset) => Math.round(-offset * scale));
    context.resetTransform();
    context.fillStyle = this.background;
    if (beneath) context.drawImage(beneath, 0, 0);
    else if (!keepsPixels) context.fillRect(0, 0, canvas.width, canvas.height);
    context.setTransform(scale, 0, 0, scale, left, top);
    context.imageSmoothingEnabled = !Number.isInteger(scale);
    return context;
  }

  private draw(context: CanvasRenderingContext2D, figures: readonly Figure[]): void {
    const { crowd, element, scale, resources } = this;
    const pen = new Pen(context, resources);
    if (figures.length < crowd) {
      for (const { drawing } of figures) pen.draw(drawing);
      return;
    }
    this.stamper ??= new Stamper(element.width, element.height, scale, resources);
    let run: Stamp[] = [];
    for (let at = 0; at <= figures.length; at++) {
      const figure = at < figures.length ? figures[at] : undefined;
      if (figure && figure.stamp === undefined) figure.stamp = this.stamper.cut(figure.drawing);
      if (figure?.stamp) {
        run.push(figure.stamp);
        continue;
      }
      if (run.length >= crowd) {
        const isLowest = run.length === at && this.backdropCount === 0;
        this.stamper.print(run, context, isLowest ? this.background : undefined);
      }
      const first = run.length >= crowd ? at : at - run.length;
      for (const { drawing } of figures.slice(first, at + 1)) pen.draw(drawing);
      run = [];
    }
  }
}
