import { create } from "../elements.ts";
import { BAR_SIZE } from "../styles.ts";

const AXES = [
  { name: "horizontal", offset: "scrollLeft", point: "clientX", start: "left", size: "width" },
  { name: "vertical", offset: "scrollTop", point: "clientY", start: "top", size: "height" },
] as const;

/**
 * Scrollbars for a screen whose windows reach beyond it. The browser's own will not do: they take
 * room from Tk's screen, or else hide until the wheel turns, which the windows keep for themselves.
 */
export class Scrollbars {
  private readonly bars: HTMLElement[];
  /** Makes room to scroll the last pixels out from under the bars. */
  private readonly spacer: HTMLElement;
  private shown: readonly number[] = [0, 0];
  private whole: readonly number[] = [0, 0];

  /** @param parent - Where the bars go, so that they stay still. */
  constructor(
    private readonly scroller: HTMLElement,
    parent: HTMLElement,
  ) {
    this.spacer = create("div", "spacer", scroller);
    this.bars = AXES.map(({ name }, axis) => {
      const bar = create("div", `bar ${name}`, parent);
      create("div", "", bar);
      // Assistive technology scrolls by itself to what it reads.
      bar.ariaHidden = "true";
      bar.hidden = true;
      bar.onpointerdown = (event) => this.grab(axis, event);
      return bar;
    });
    scroller.addEventListener("scroll", () => this.placeThumbs());
  }

  /** Sets the size of what is in view, and how far the windows reach. */
  update(shown: readonly number[], reach: readonly number[]): void {
    const overflows = reach.map((end, axis) => end > shown[axis]);
    const whole = reach.map((end, axis) =>
      overflows.includes(true) ? Math.max(shown[axis], end + BAR_SIZE) : shown[axis],
    );
    if (`${[shown, whole]}` === `${[this.shown, this.whole]}`) return;
    [this.shown, this.whole] = [shown, whole];
    AXES.forEach(({ size }, axis) => {
      this.bars[axis].hidden = whole[axis] === shown[axis];
      this.spacer.style[size] = `${this.bars[axis].hidden ? 1 : whole[axis]}px`;
    });
    this.scroller.classList.toggle("overflowing", overflows.includes(true));
    this.placeThumbs();
  }

  contains(target: EventTarget): boolean {
    return this.bars.some((bar) => bar === target);
  }

  private placeThumbs(): void {
    AXES.forEach(({ offset, start, size }, axis) => {
      if (this.bars[axis].hidden) return;
      const { style } = this.bars[axis].firstChild as HTMLElement;
      style[start] = `${(100 * this.scroller[offset]) / this.whole[axis]}%`;
      style[size] = `${(100 * this.shown[axis]) / this.whole[axis]}%`;
    });
  }

  /** Drags the thumb, after bringing its middle under a press that missed it. */
  private grab(axis: number, down: PointerEvent): void {
    if (down.button !== 0) return;
    const { scroller } = this;
    const { offset, point, start, size } = AXES[axis];
    const bar = this.bars[axis];
    const track = bar.getBoundingClientRect();
    const along = (event: PointerEvent): number =>
      ((event[point] - track[start]) / track[size]) * this.whole[axis];
    const onThumb = along(down) - scroller[offset];
    const grip = onThumb >= 0 && onThumb <= this.shown[axis] ? onThumb : this.shown[axis] / 2;
    const follow = (event: PointerEvent): void => {
      scroller[offset] = along(event) - grip;
    };
    follow(down);
    bar.setPointerCapture(down.pointerId);
    bar.onpointermove = follow;
    bar.onlostpointercapture = () => {
      bar.onpointermove = null;
    };
  }
}
