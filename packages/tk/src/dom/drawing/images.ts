import type { Color } from "../../display/drawing.ts";
import { create } from "../elements.ts";

/** The images that the application has sent, each as a canvas, with tinted copies of bitmaps. */
export class Images {
  private readonly versions = new Map<number, Map<Color | undefined, HTMLCanvasElement>>();

  define(id: number, width: number, height: number, pixels: Uint8Array): void {
    if (width * height === 0) {
      this.forget(id);
      return;
    }
    const canvas = Object.assign(create("canvas", ""), { width, height });
    const data = new ImageData(width, height);
    data.data.set(pixels);
    canvas.getContext("2d")?.putImageData(data, 0, 0);
    this.versions.set(id, new Map([[undefined, canvas]]));
  }

  forget(id: number): void {
    this.versions.delete(id);
  }

  clear(): void {
    this.versions.clear();
  }

  /** @param color - Replaces the colour of every pixel. */
  get(id: number, color?: Color): HTMLCanvasElement | undefined {
    const versions = this.versions.get(id);
    if (!versions || !color || versions.has(color)) return versions?.get(color);
    const tinted = create("canvas", "");
    const context = this.copy(id, tinted);
    context.globalCompositeOperation = "source-in";
    context.fillStyle = color;
    context.fillRect(0, 0, tinted.width, tinted.height);
    versions.set(color, tinted);
    return tinted;
  }

  /** Gives a canvas the size and the pixels of an image. */
  copy(id: number, target: HTMLCanvasElement, color?: Color): CanvasRenderingContext2D {
    const source = this.get(id, color);
    target.width = source?.width ?? 0;
    target.height = source?.height ?? 0;
    const context = target.getContext("2d") as CanvasRenderingContext2D;
    if (source) context.drawImage(source, 0, 0);
    return context;
  }
}
