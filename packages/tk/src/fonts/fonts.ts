import { asString, type Value } from "@tclts/core";
import type { Application } from "../core/application.ts";
import type { FontFace } from "../display/drawing.ts";
import type { DisplayInput } from "../display/protocol.ts";
import { type FontAttributes, PLAIN, parseDescription } from "./attributes.ts";
import { Face } from "./face.ts";
import { type FaceSource, Font } from "./font.ts";

const STANDARD_FONTS: Readonly<Record<string, Partial<FontAttributes>>> = {
  TkCaptionFont: { size: 12, weight: "bold" },
  TkSmallCaptionFont: { size: 9 },
  TkTooltipFont: { size: 9 },
  TkFixedFont: { family: "monospace" },
  TkHeadingFont: { weight: "bold" },
  TkMenuFont: {},
  TkIconFont: {},
  TkTextFont: {},
  TkDefaultFont: {},
};

/** What a display is asked about at once: printable Latin-1, and common punctuation. */
const COMMON_CHARACTERS = `${String.fromCharCode(...Array(256).keys())}–—‘’“”•…€`.replace(
  /\p{Cc}/gu,
  "",
);

const faceKey = ({ family, bold, italic }: FontFace): string => `${+bold}${+italic}${family}`;

/** The fonts of an application, and its dealings with the display about their measurements. */
export class Fonts implements FaceSource {
  /** The attributes of the named fonts. */
  readonly named = new Map<string, FontAttributes>();
  displayFamilies: readonly string[] | undefined;
  /** By name or description. */
  private readonly fonts = new Map<string, Font>();
  private readonly faces = new Map<string, Face>();
  /** Characters that a distant display has yet to be asked about. */
  private readonly unasked = new Map<Face, string>();
  private readonly deleted = new Map<string, Font>();
  private scheduleRefresh: (() => void) | undefined;
  private hasChangedFont = false;
  private isAsking = false;
  private answersAtOnce = false;

  constructor(private readonly app: Application) {
    for (const [name, attributes] of Object.entries(STANDARD_FONTS)) {
      this.named.set(name, { ...PLAIN, family: "sans-serif", size: 10, ...attributes });
    }
  }

  get pixelsPerPoint(): number {
    return this.app.screen.pixelsPerPoint;
  }

  /** The font with a name or a description. */
  get(description: Value): Font {
    const key = asString(description);
    let font = this.fonts.get(key);
    if (!font) {
      font = new Font(this, this.named.get(key) ?? parseDescription(description));
      this.fonts.set(key, font);
    }
    return font;
  }

  /** Creates or changes a named font. Widgets that use the name follow. */
  define(name: string, attributes: FontAttributes): void {
    this.named.set(name, attributes);
    const font = this.deleted.get(name) ?? this.fonts.get(name);
    if (!font) return;
    this.deleted.delete(name);
    this.fonts.set(name, font);
    font.update(attributes);
    this.hasChangedFont = true;
    this.refreshWidgets();
  }

  /** Widgets that use the name keep its last look, and follow if it is created again. */
  delete(name: string): void {
    this.named.delete(name);
    const font = this.fonts.get(name);
    if (font) this.deleted.set(name, font);
    this.fonts.delete(name);
  }

  face(description: FontFace): Face {
    let face = this.faces.get(faceKey(description));
    if (!face) {
      face = new Face(description);
      this.faces.set(faceKey(description), face);
      this.question(face, COMMON_CHARACTERS);
    }
    return face;
  }

  /** Asks the display about a character, unless it has been asked before. */
  ask(face: Face, codePoint: number): void {
    if (!this.app.presenter.display || face.advances.has(codePoint)) return;
    const character = String.fromCodePoint(codePoint);
    face.advances.set(codePoint, face.advance(codePoint));
    if (COMMON_CHARACTERS.includes(character)) return;
    if (this.answersAtOnce) {
      this.question(face, character);
      return;
    }
    if (this.unasked.size === 0) {
      this.app.whenIdle(() => {
        for (const [unasked, characters] of this.unasked) this.question(unasked, characters);
        this.unasked.clear();
      });
    }
    this.unasked.set(face, (this.unasked.get(face) ?? "") + character);
  }

  /** For a new display, which may have other fonts or have missed the questions. */
  repeatQuestions(): void {
    for (const face of this.faces.values()) {
      const seen = [...face.advances.keys()].map((codePoint) => String.fromCodePoint(codePoint));
      const characters = [...new Set([...COMMON_CHARACTERS, ...seen])].join("");
      this.app.presenter.send({ type: "measure", face: face.description, characters });
    }
  }

  learn(metrics: DisplayInput & { type: "metrics" }): void {
    const face = this.faces.get(faceKey(metrics.face));
    if (!face) return;
    // Answers to other applications on the display come here too, and seldom bring news.
    const isKnown = (character: string, index: number): boolean =>
      face.advances.get(character.codePointAt(0) as number) === metrics.advances[index];
    if (!this.isAsking && face.isMeasured && [...metrics.characters].every(isKnown)) return;
    face.isMeasured = true;
    face.ascent = metrics.ascent;
    face.descent = metrics.descent;
    [...metrics.characters].forEach((character, index) => {
      face.advances.set(character.codePointAt(0) as number, metrics.advances[index] ?? 0);
    });
    if (this.isAsking) this.answersAtOnce = true;
    else {
      for (const font of this.fonts.values()) if (font.face === face) font.update();
      this.refreshWidgets();
    }
  }

  /** Recomputes all fonts after a change of scaling. */
  rescale(): void {
    for (const font of this.fonts.values()) font.update();
    this.refreshWidgets();
  }

  private question({ description: face }: Face, characters: string): void {
    this.isAsking = true;
    try {
      this.app.presenter.display?.update([{ type: "measure", face, characters }]);
    } finally {
      this.isAsking = false;
    }
  }

  private refreshWidgets(): void {
    this.app.epoch++;
    this.scheduleRefresh ??= this.app.layoutScheduler(() => {
      for (const window of [...this.app.windows.values()]) {
        window.widget?.refresh();
        if (this.hasChangedFont)
          this.app.events.postVirtual(window, "TkWorldChanged", "FontChanged");
      }
      this.hasChangedFont = false;
    });
    this.scheduleRefresh();
  }
}
