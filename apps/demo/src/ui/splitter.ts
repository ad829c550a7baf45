const KEY_PIXELS = 24;
const STEPS: Record<string, number> = { ArrowLeft: -1, ArrowUp: -1, ArrowRight: 1, ArrowDown: 1 };

/**
 * Lets `handle` resize the pane before it, by pointer or arrow keys. It sets the pane's `--width` or
 * `--height`, as a share of the window. The style sheet decides which way it lies, and the limits.
 */
export function setUpSplitter(handle: HTMLElement): void {
  const pane = handle.previousElementSibling as HTMLElement;
  const isFlat = (): boolean => handle.offsetWidth > handle.offsetHeight;
  const size = (): number => pane.getBoundingClientRect()[isFlat() ? "height" : "width"];
  const percent = (pixels: number): number =>
    (100 * pixels) / (isFlat() ? innerHeight : innerWidth);
  const position = (event: PointerEvent): number => (isFlat() ? event.pageY : event.pageX);

  function resize(pixels: number): void {
    const share = Math.max(0, percent(pixels));
    if (isFlat()) pane.style.setProperty("--height", `${share}vh`);
    else pane.style.setProperty("--width", `${share}vw`);
  }

  handle.onpointerdown = (down) => {
    if (down.button !== 0) return;
    const offset = size() - position(down);
    down.preventDefault();
    handle.setPointerCapture(down.pointerId);
    handle.onpointermove = (move) => resize(offset + position(move));
  };
  handle.addEventListener("lostpointercapture", () => {
    handle.onpointermove = null;
  });
  handle.ondblclick = () => pane.style.removeProperty(isFlat() ? "--height" : "--width");
  handle.onkeydown = (event) => {
    // Alt with an arrow is the browser's Back.
    if (!Object.hasOwn(STEPS, event.key) || event.altKey) return;
    event.preventDefault();
    resize(size() + STEPS[event.key] * KEY_PIXELS);
  };
  new ResizeObserver(() => {
    handle.ariaOrientation = isFlat() ? "horizontal" : "vertical";
    handle.ariaValueNow = String(Math.round(percent(size())));
  }).observe(pane);
}
