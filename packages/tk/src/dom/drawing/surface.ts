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

/** Draws a window's content as pixels, at most once for each frame of the screen. */
export class Surface {
  readonly element = create("canvas", "surface");
  private frame = 0;
  private scale = 1;
  private origin: readonly number[] = [];
  private background = "";
  private painted: readonly Drawing[] = [];
  /** A picture of the lowest drawings, which mostly keep still while those above them change. */
  private backdrop: HTMLCanvasElement | undefined;
  private backdropCount = 0;
  private stamper: Stamper | undefined;

  constructor(
    private readonly resources: Resources,
    private readonly scene: () => [WindowState, readonly Drawing[]],
  ) {}

  /** @param hasNewPixels - Whether drawings that are the same may yet look different. */
  invalidate(hasNewPixels: boolean): void {
    if (hasNewPixels) this.painted = [];
    this.frame ||= requestAnimationFrame(() => {
      this.frame = 0;
      this.paint(...this.scene());
    });
  }

  /** How many drawings make it worth while to copy a whole picture instead. */
  private get crowd(): number {
    return Math.max(SMALLEST_CROWD, (this.element.width * this.element.height) / PIXELS_PER_SHAPE);
  }

  private paint(state: WindowState, drawings: readonly Drawing[]): void {
    const { element } = this;
    this.fit(state);
    let still = 0;
    while (still < drawings.length && drawings[still] === this.painted[still]) still++;
    this.painted = drawings;
    if (still < this.backdropCount) this.backdropCount = 0;
    if (still - this.backdropCount >= this.crowd) {
      const { width, height } = element;
      this.backdrop ??= Object.assign(create("canvas", ""), { width, height });
      const context = this.begin(this.backdrop, this.backdropCount > 0);
      this.draw(context, drawings.slice(this.backdropCount, still));
      this.backdropCount = still;
    }
    const context = this.begin(element, false, this.backdropCount > 0 ? this.backdrop : undefined);
    this.draw(context, drawings.slice(this.backdropCount));
    // What a canvas element holds is not shown, but screen readers read it.
    const texts = drawings.filter((drawing) => drawing.kind === "text").slice(0, MAX_SPOKEN_TEXTS);
    const spoken = texts.map(({ text }) => text).join("\n");
    if (element.textContent !== spoken) element.textContent = spoken;
  }

  private fit({ width, height, origin = [0, 0], background = "#ffffff" }: WindowState): void {
    const { element } = this;
    const limit = Math.min(
      MAX_SIDE / Math.max(width, height),
      Math.sqrt(MAX_AREA / width / height),
    );
    const scale = Math.min(devicePixelRatio, limit);
    const [across, down] = [width, height].map((side) => Math.max(1, Math.round(side * scale)));
    if (element.width !== across || element.height !== down || scale !== this.scale) {
      Object.assign(element, { width: across, height: down });
      this.backdrop = this.stamper = undefined;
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
    const context = canvas.getContext("2d") as CanvasRenderingContext2D;
    const [left, top] = this.origin.map((offset) => Math.round(-offset * scale));
    context.resetTransform();
    context.fillStyle = this.background;
    if (beneath) context.drawImage(beneath, 0, 0);
    else if (!keepsPixels) context.fillRect(0, 0, canvas.width, canvas.height);
    context.setTransform(scale, 0, 0, scale, left, top);
    context.imageSmoothingEnabled = !Number.isInteger(scale);
    return context;
  }

  private draw(context: CanvasRenderingContext2D, drawings: readonly Drawing[]): void {
    const { crowd, element, scale, resources } = this;
    const pen = new Pen(context, resources);
    if (drawings.length < crowd) {
      for (const drawing of drawings) pen.draw(drawing);
      return;
    }
    this.stamper ??= new Stamper(element.width, element.height, scale, resources);
    let run: Stamp[] = [];
    for (let at = 0; at <= drawings.length; at++) {
      const stamp = at < drawings.length && this.stamper.find(drawings[at]);
      if (stamp) {
        run.push(stamp);
        continue;
      }
      if (run.length >= crowd) {
        const isLowest = run.length === at && this.backdropCount === 0;
        this.stamper.print(run, context, isLowest ? this.background : undefined);
      }
      const first = run.length >= crowd ? at : at - run.length;
      for (const drawing of drawings.slice(first, at + 1)) pen.draw(drawing);
      run = [];
    }
  }
}
