/** `"bare"` has no frame but can be the active window. `"popup"` has neither. */
export type WindowStyle = "framed" | "bare" | "popup";

const TYPES: Readonly<Record<WindowStyle, readonly string[]>> = {
  framed: ["normal", "dialog", "utility", "toolbar", "menu"],
  bare: ["splash", "dock", "desktop"],
  popup: ["tooltip", "notification", "dropdown_menu", "popup_menu", "combo", "dnd"],
};

/** How a window with these words for `wm attributes -type` is shown. The first known one counts. */
export function styleOfType(types: readonly string[]): WindowStyle {
  const styles = Object.keys(TYPES) as WindowStyle[];
  return (
    types.flatMap((type) => styles.filter((style) => TYPES[style].includes(type)))[0] ?? "framed"
  );
}
