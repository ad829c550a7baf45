import { tclError } from "@tclts/interp/extension";
import type { ImageDrawing } from "../display/drawing.ts";

/** Pixels to show: the content of an image, or a bitmap, of which only the alpha counts. */
export interface Picture {
  readonly width: number;
  readonly height: number;
  /** RGBA, not premultiplied. */
  pixels(): Uint8Array;
}

/** Keeps a display's copies of pictures up to date. */
export interface PictureSink {
  pictureId(picture: Picture): number;
  pictureChanged(picture: Picture): void;
  forgetPicture(picture: Picture): void;
}

/** An image as widgets hold it. It outlives deletion and re-creation while anything watches it. */
export class TkImage implements Picture {
  /** Missing once the image has been deleted. */
  content: Picture | undefined = undefined;
  width = 0;
  height = 0;
  private readonly watchers = new Set<{ changed: () => void }>();

  constructor(
    private readonly images: Images,
    readonly name: string,
  ) {}

  get inUse(): boolean {
    return this.watchers.size > 0;
  }

  pixels(): Uint8Array {
    return this.content?.pixels() ?? new Uint8Array(this.width * this.height * 4);
  }

  /** Calls `changed` after each change, until the returned function is called. */
  watch(changed: () => void): () => void {
    const watcher = { changed };
    this.watchers.add(watcher);
    return () => {
      if (this.watchers.delete(watcher)) this.dropIfUnused();
    };
  }

  /** To be called after the content, its size or its pixels have changed. */
  changed(): void {
    this.width = this.content?.width ?? this.width;
    this.height = this.content?.height ?? this.height;
    this.images.sink.pictureChanged(this);
    for (const watcher of [...this.watchers]) watcher.changed();
    this.dropIfUnused();
  }

  private dropIfUnused(): void {
    const { byName, sink } = this.images;
    if (this.content || this.inUse || byName.get(this.name) !== this) return;
    byName.delete(this.name);
    sink.forgetPicture(this);
  }
}

/** The images and bitmaps of an application. The image module fills it; widgets read it. */
export class Images {
  readonly byName = new Map<string, TkImage>();
  /** Set by the image module: finds a built-in bitmap or reads `@file`. It should cache. */
  findBitmap: (name: string) => Picture | undefined = () => undefined;

  constructor(readonly sink: PictureSink) {}

  /** Creates, replaces or, without content, deletes an image. */
  define(name: string, content: Picture | undefined): TkImage {
    const image = this.byName.get(name) ?? new TkImage(this, name);
    this.byName.set(name, image);
    image.content = content;
    image.changed();
    return image;
  }

  get(name: string): TkImage {
    const image = this.byName.get(name);
    if (image?.content) return image;
    throw tclError(`image "${name}" doesn't exist`, "TK", "LOOKUP", "IMAGE", name);
  }

  bitmap(name: string): Picture {
    const bitmap = this.findBitmap(name);
    if (bitmap) return bitmap;
    throw tclError(`bitmap "${name}" not defined`, "TK", "LOOKUP", "BITMAP", name);
  }

  /** A drawing of an image or a bitmap with its top left corner at a point. */
  drawing(picture: Picture, x: number, y: number): ImageDrawing {
    const { width, height } = picture;
    return { kind: "image", image: this.sink.pictureId(picture), x, y, width, height };
  }
}
