// Windows and images that sit in the text, each in the place of one character.
import { asString, type Value } from "@tclts/core";
import { Jump, type Task, tclError } from "@tclts/interp/extension";
import {
  type Application,
  Configuration,
  type GeometryManager,
  nestingFault,
  OptionTable,
  type OptionValues,
  option,
  quoteWord,
  type TkWindow,
  types,
} from "../toolkit/index.ts";
import type { TextBuffer } from "./content/buffer.ts";
import type { Line } from "./content/lines.ts";
import { type Position, position } from "./content/position.ts";
import type { Text } from "./widget.ts";

const align = option(types.oneOf(["baseline", "bottom", "center", "top"]), "center");
const padding = { padX: option(types.pixels, "0"), padY: option(types.pixels, "0") };
const imageOptions = { align, ...padding, image: option(types.image), name: option(types.string) };
const windowOptions = {
  align,
  create: option(types.string),
  ...padding,
  stretch: option(types.boolean, "0"),
  window: option(types.window),
};

class EmbedTables {
  readonly image = new OptionTable(imageOptions, false);
  readonly window = new OptionTable(windowOptions, false);
}

type ImageOptions = OptionValues<typeof imageOptions>;
type WindowOptions = OptionValues<typeof windowOptions>;

export abstract class Embed {
  /** Set while it is in the text. */
  line: Line | undefined = undefined;
  abstract readonly kind: "image" | "window";
  abstract readonly options: Partial<ImageOptions & WindowOptions> & { padX: number; padY: number };

  constructor(
    protected readonly app: Application,
    protected readonly buffer: TextBuffer,
  ) {}

  get position(): Position {
    const { line } = this;
    return position(line?.number ?? 0, line?.runs.find((run) => run.embed === this)?.start);
  }

  /** With its padding. */
  abstract sizeIn(peer: Text): [width: number, height: number];
  abstract nameIn(peer: Text): string;
  abstract configurationIn(peer: Text): Pick<Configuration<never>, "get" | "describe">;
  abstract configure(peer: Text, args: readonly Value[]): void;
  /** Lets go of what it holds, once it is out of the text. */
  abstract release(): void;

  protected changed(): void {
    if (this.line) this.buffer.changed(this.line.number, this.line.number, true);
  }
}

export class EmbeddedImage extends Embed {
  readonly kind = "image";
  private readonly configuration = new Configuration(
    this.app.state(EmbedTables).image,
    this.app.root,
    () => this.changed(),
  );
  readonly options = this.configuration.values;
  private name: string | undefined;

  sizeIn(): [number, number] {
    const { image, padX, padY } = this.options;
    return image ? [image.width + 2 * padX, image.height + 2 * padY] : [0, 0];
  }

  nameIn(): string {
    return this.name ?? "";
  }

  configurationIn() {
    return this.configuration;
  }

  configure(_peer: Text, args: readonly Value[]): void {
    this.configuration.set(args);
    this.changed();
    if (this.name !== undefined) return;
    const { images, imageCounts } = this.buffer;
    const base = this.options.name || this.options.image?.name;
    if (base === undefined) {
      const message =
        'Either a "-name" or a "-image" argument must be provided to the "image create" subcommand';
      throw tclError(message, "TK", "TEXT", "IMAGE_CREATE_USAGE");
    }
    this.name = images.has(base) ? `${base}#${(imageCounts.get(base) ?? 0) + 1}` : base;
    const [, stem = base, number = 0] = /^(.*)#(\d{1,15})$/s.exec(this.name) ?? [];
    imageCounts.set(stem, Math.max(Number(number), imageCounts.get(stem) ?? 0));
    images.set(this.name, this);
  }

  release(): void {
    this.line = undefined;
    this.configuration.release();
    if (this.name !== undefined) this.buffer.images.delete(this.name);
  }
}

/** Each peer shows a window of its own. */
export class EmbeddedWindow extends Embed {
  readonly kind = "window";
  private readonly configuration = new Configuration(
    this.app.state(EmbedTables).window,
    this.app.root,
  );
  readonly options = this.configuration.values;
  readonly windows = new Map<Text, TkWindow>();
  /** The peers for which `-create` has been run without a lasting result yet. */
  private readonly tried = new Set<Text>();

  sizeIn(peer: Text): [number, number] {
    const { create, padX, padY } = this.options;
    const window = this.windows.get(peer);
    if (window) return [window.requestedWidth + 2 * padX, window.requestedHeight + 2 * padY];
    if (create !== "" && !this.tried.has(peer)) peer.embedded.want(this);
    return [0, 0];
  }

  nameIn(peer: Text): string {
    return this.windows.get(peer)?.path ?? "";
  }

  configurationIn(peer: Text) {
    this.configuration.store("window", this.nameIn(peer));
    return this.configuration;
  }

  configure(peer: Text, args: readonly Value[]): void {
    this.configurationIn(peer).set(args);
    const { window } = this.options;
    this.tried.clear();
    this.changed();
    if (window === this.windows.get(peer)) return;
    this.detach(peer);
    if (window) this.attach(peer, window, "in");
  }

  release(): void {
    this.line = undefined;
    for (const peer of [...this.windows.keys()]) this.destroyIn(peer);
  }

  destroyIn(peer: Text): void {
    const window = this.windows.get(peer);
    this.detach(peer, false);
    if (window) this.app.finish(window.destroy());
  }

  /** Runs the `-create` script. Its errors go to `bgerror`. */
  *create(peer: Text): Task<void> {
    if (!this.line || this.windows.has(peer) || this.tried.has(peer)) return;
    const { engine } = this.app;
    this.tried.add(peer);
    try {
      const script = this.options.create.replace(/%[%W]/g, (code) =>
        code === "%W" ? quoteWord(peer.path) : "%",
      );
      const result = yield engine.evaluateGlobal(script);
      const window = this.app.window(asString(result instanceof Jump ? result.value : result));
      if (this.line && !peer.destroyed) this.attach(peer, window, "relative to");
    } catch (thrown) {
      engine.backgroundError(engine.caught(thrown));
    }
  }

  private attach(peer: Text, window: TkWindow, relation: string): void {
    if (window.wm || nestingFault(window, peer.window)) {
      const message = `can't embed ${window.path} ${relation} ${peer.path}`;
      throw tclError(message, "TK", "GEOMETRY", "HIERARCHY");
    }
    const manager: GeometryManager = {
      name: "text",
      container: peer.window,
      requested: () => this.changed(),
      lost: () => {
        // One that was destroyed is made again; one that moved elsewhere would be fought over.
        if (window.destroyed) this.tried.delete(peer);
        this.detach(peer);
      },
    };
    window.manage(manager);
    this.windows.set(peer, window);
    this.buffer.windows.set(window.path, this);
    this.changed();
  }

  private detach(peer: Text, hides = true): void {
    const window = this.windows.get(peer);
    if (!window) return;
    this.windows.delete(peer);
    this.buffer.windows.delete(window.path);
    peer.embedded.placed.delete(window);
    window.manage(undefined);
    if (hides) window.hide();
    this.changed();
  }
}

/** Creates, places and hides the windows of one peer. */
export class EmbeddedWindows {
  placed = new Set<TkWindow>();
  readonly wanted = new Set<EmbeddedWindow>();

  constructor(private readonly text: Text) {}

  /** Layout must run no scripts, so it only notes which windows it needs. */
  want(embed: EmbeddedWindow): void {
    this.wanted.add(embed);
    this.text.scheduleUpdate();
  }

  *createWanted(): Task<void> {
    for (const embed of this.wanted) {
      this.wanted.delete(embed);
      if (!this.text.destroyed) yield* embed.create(this.text);
    }
  }

  place(): void {
    const { text, placed: old } = this;
    const { view } = text;
    if (!text.window.mapped) return;
    this.placed = new Set();
    for (const shown of view.rows) {
      for (const chunk of shown.row.chunks) {
        const window = chunk.embed instanceof EmbeddedWindow && chunk.embed.windows.get(text);
        if (!window) continue;
        const { x, y, width, height } = view.chunkBox(shown, chunk);
        if (x + width <= view.area.x || x >= text.window.width) continue;
        window.placeIn(text.window, x, y, width, height);
        this.placed.add(window);
      }
    }
    for (const window of old) if (!this.placed.has(window)) window.hide();
  }
}
