import { wrongType } from "../values/checks.ts";
import type { Toolbox } from "./toolbox.ts";

export interface Texts {
  title?: string;
  label?: string;
}

/** A window that shows how far some work has come. */
export interface ProgressBar {
  /** Destroys the window. */
  close(): void;
}

export interface ProgressBarApi {
  /**
   * Opens a progress bar, which by default goes from 0 to 1 and is 300 pixels wide.
   *
   * @throws RangeError unless `min` is less than `max`.
   */
  tkProgressBar(
    options?: Texts & { min?: number; max?: number; initial?: number; width?: number },
  ): ProgressBar;
  getTkProgressBar(pb: ProgressBar): number;
  /** Moves the bar and gives its previous value. As in R, a value out of range is ignored. */
  setTkProgressBar(pb: ProgressBar, value: number, texts?: Texts): number;
}

interface State {
  value: number;
  update(value: number, texts: Texts): void;
}

export function progressBarApi(tk: Toolbox): ProgressBarApi {
  const states = new WeakMap<ProgressBar, State>();

  function stateOf(pb: ProgressBar): State {
    const state = states.get(pb);
    if (!state) throw wrongType("pb", "a progress bar of this interpreter", pb);
    return state;
  }

  return {
    tkProgressBar(options = {}) {
      const { title = "R progress bar", label = "", min = 0, max = 1, initial = 0 } = options;
      if (!(min < max)) throw new RangeError("min must be less than max");
      const top = tk.tktoplevel();
      const caption = tk.ttklabel(top);
      const bar = tk.ttkprogressbar(top, { length: options.width ?? 300, maximum: max - min });
      tk.tkpack(caption, bar, { padx: 16, pady: 8 });
      const state: State = {
        value: initial,
        update(value, texts) {
          const isInRange = value >= min && value <= max;
          if (isInRange) state.value = value;
          // The work goes on when its user has closed the window.
          if (String(tk.tkwinfo("exists", top)) === "0") return;
          if (isInRange) tk.tkconfigure(bar, { value: value - min });
          if (texts.title !== undefined) tk.setTktitle(top, texts.title);
          if (texts.label !== undefined) tk.tkconfigure(caption, { text: texts.label });
          tk.tcl("update", "idletasks");
        },
      };
      state.update(initial, { title, label });
      const pb = { close: () => tk.tkdestroy(top) };
      states.set(pb, state);
      return pb;
    },
    getTkProgressBar: (pb) => stateOf(pb).value,
    setTkProgressBar(pb, value, texts = {}) {
      const state = stateOf(pb);
      const previous = state.value;
      state.update(value, texts);
      return previous;
    },
  };
}
