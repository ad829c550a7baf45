/** The windows that hear of a move of the pointer or the focus, in order, each with X11's detail. */
export function crossings<Window extends { readonly enclosing: Window | undefined }>(
  from: Window | undefined,
  to: Window | undefined,
): [window: Window, entering: boolean, detail: string][] {
  if (from === to) return [];
  const lineage = (window?: Window): Window[] =>
    window ? [window, ...lineage(window.enclosing)] : [];
  const [up, down] = [lineage(from), lineage(to)];
  const left = up.filter((window) => !down.includes(window));
  const entered = down.filter((window) => !up.includes(window)).reverse();
  const inward = from !== undefined && left.length === 0;
  const outward = to !== undefined && entered.length === 0;
  const [end, between] =
    inward || outward || !from || !to ? ["Ancestor", "Virtual"] : ["Nonlinear", "NonlinearVirtual"];
  const step = (window: Window, entering: boolean, detail?: string): [Window, boolean, string] => [
    window,
    entering,
    `Notify${detail ?? (window === from || window === to ? end : between)}`,
  ];
  return [
    ...(inward ? [step(from, false, "Inferior")] : left.map((window) => step(window, false))),
    ...(outward ? [step(to, true, "Inferior")] : entered.map((window) => step(window, true))),
  ];
}
