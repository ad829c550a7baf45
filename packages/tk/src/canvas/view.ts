import type { Value } from "@tclts/core";
import type { Task } from "@tclts/interp/extension";
import { parseScroll, runScrollCommand, viewFractions } from "../toolkit/index.ts";
import type { Canvas } from "./canvas.ts";

/** 0 is horizontal, 1 vertical. */
export type Axis = 0 | 1;

const AXES: readonly Axis[] = [0, 1];

/** Which part of a canvas its window shows. */
export class View {
  /** The point of the canvas at the window's top left corner. */
  origin: readonly [number, number] = [0, 0];
  private scanStart = { pointer: [0, 0], origin: this.origin };
  private readonly reportWhenIdle: () => void;

  constructor(private readonly canvas: Canvas) {
    this.reportWhenIdle = canvas.idleTask(() => this.report());
  }

  /** To be called when the window's size or the options have changed. */
  update(): void {
    this.moveTo(this.origin);
    this.reportWhenIdle();
  }

  /** The `xview` and `yview` subcommands. */
  command(axis: Axis, args: Value[], name: Value): Value {
    if (args.length === 0) return viewFractions(...this.fractions(axis));
    const { by, amount } = parseScroll(args, name);
    const { start, end, length, increment } = this.extent(axis);
    const origin = [...this.origin];
    if (by === "moveto")
      origin[axis] = start - this.canvas.inset + Math.trunc(amount * (end - start) + 0.5);
    else if (by === "units" && increment > 0) origin[axis] += amount * increment;
    else origin[axis] += amount * (by === "pages" ? 0.9 : 0.1) * length;
    this.moveTo(origin);
    return "";
  }

  mark(pointer: number[]): void {
    this.scanStart = { pointer, origin: this.origin };
  }

  dragTo(pointer: number[], gain: number): void {
    const { origin, pointer: marked } = this.scanStart;
    this.moveTo(origin.map((start, axis) => start - gain * (pointer[axis] - marked[axis])));
  }

  private extent(axis: Axis) {
    const { options, window, inset } = this.canvas;
    return {
      start: options.scrollRegion?.[axis] ?? 0,
      end: options.scrollRegion?.[axis + 2] ?? 0,
      length: (axis ? window.height : window.width) - 2 * inset,
      increment: axis ? options.yScrollIncrement : options.xScrollIncrement,
    };
  }

  private fractions(axis: Axis): [first: number, last: number] {
    const { start, end, length } = this.extent(axis);
    if (end <= start) return [0, 1];
    const offset = this.origin[axis] + this.canvas.inset - start;
    const first = Math.max(0, offset / (end - start));
    return [first, Math.max(first, Math.min(1, (offset + length) / (end - start)))];
  }

  private moveTo(wanted: readonly number[]): void {
    const [x, y] = AXES.map((axis) => this.constrain(axis, wanted[axis] | 0));
    if (x === this.origin[0] && y === this.origin[1]) return;
    this.origin = [x, y];
    this.canvas.contentChanged();
    this.reportWhenIdle();
  }

  /** The nearest origin that is on the grid of scroll increments and keeps to the scroll region. */
  private constrain(axis: Axis, wanted: number): number {
    const { inset, options } = this.canvas;
    const { start, end, length, increment } = this.extent(axis);
    const whole = (distance: number) => distance - (increment > 0 ? distance % increment : 0);
    const half = increment > 0 ? increment >> 1 : 0;
    const edge = whole(wanted + inset + (wanted < 0 ? -half : half));
    const [before, after] = [edge - start, end - edge - length];
    const isAskew = options.confine && options.scrollRegion && before * after < 0;
    const correction = isAskew ? whole(Math.min(Math.abs(before), Math.abs(after))) : 0;
    return edge - inset + (before < 0 ? correction : -correction);
  }

  private *report(): Task {
    const { canvas } = this;
    for (const axis of AXES) {
      if (canvas.destroyed) break;
      const command = axis ? canvas.options.yScrollCommand : canvas.options.xScrollCommand;
      const context = `(${axis ? "vertical" : "horizontal"} scrolling command executed by canvas)`;
      yield* runScrollCommand(canvas.app, command, ...this.fractions(axis), context);
    }
    return "";
  }
}
