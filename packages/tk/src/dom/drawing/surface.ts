import type { Drawing } from "../../display/drawing.ts";
import type { WindowState } from "../../display/protocol.ts";
import { create } from "../elements.ts";
import type { Resources } from "./element.ts";
import { Pen } from "./pixels.ts";

/** Browsers refuse a canvas beyond about these, so a huge window is drawn more coarsely. */
const MAX_SIDE = 16384;
const MAX_AREA = 4096 * 4096;
const MAX_SPOKEN_TEXTS = 200;

/** Draws a window's content as pixels, at most once for each frame of the screen. */
export class Surface {
  readonly element = create("canvas", "surface");
  private frame = 0;

  constructor(
    private readonly resources: Resources,
    private readonly scene: () => [WindowState, readonly Drawing[]],
  ) {}

  invalidate(): void {
    this.frame ||= requestAnimationFrame(() => {
      this.frame = 0;
      if (this.element.isConnected) this.paint(...this.scene());
    });
  }

  private paint(
    { width, height, origin = [0, 0] }: WindowState,
    drawings: readonly Drawing[],
  ): void {
    const { element } = this;
    const limit = Math.min(
      MAX_SIDE / Math.max(width, height),
      Math.sqrt(MAX_AREA / width / height),
    );
    const scale = Math.min(devicePixelRatio, limit);
    const [across, down] = [Math.round(width * scale), Math.round(height * scale)];
    if (element.width !== across || element.height !== down) {
      Object.assign(element, { width: across, height: down });
    }
    const context = element.getContext("2d") as CanvasRenderingContext2D;
    context.resetTransform();
    context.clearRect(0, 0, across, down);
    context.setTransform(
      scale,
      0,
      0,
      scale,
      Math.round(-origin[0] * scale),
      Math.round(-origin[1] * scale),
    );
    context.imageSmoothingEnabled = !Number.isInteger(scale);
    const pen = new Pen(context, this.resources, scale);
    const texts: string[] = [];
    for (const drawing of drawings) {
      pen.draw(drawing);
      if (drawing.kind === "text" && texts.length < MAX_SPOKEN_TEXTS) texts.push(drawing.text);
    }
    // What a canvas element holds is not shown, but screen readers read it.
    const spoken = texts.join("\n");
    if (element.textContent !== spoken) element.textContent = spoken;
  }
}
