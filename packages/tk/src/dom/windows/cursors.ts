/** Each CSS cursor, then the X11 cursors that it stands for. The rest are arrows. */
const CURSORS = `text xterm
pointer hand1 hand2
wait watch clock
help question_arrow
move fleur
none none
not-allowed X_cursor pirate circle
cell plus dotbox
crosshair cross crosshair tcross cross_reverse diamond_cross iron_cross target pencil spraycan dot
ew-resize sb_h_double_arrow
ns-resize sb_v_double_arrow double_arrow
n-resize top_side top_tee sb_up_arrow based_arrow_up
s-resize bottom_side bottom_tee sb_down_arrow based_arrow_down
w-resize left_side left_tee sb_left_arrow
e-resize right_side right_tee sb_right_arrow
nw-resize top_left_corner ul_angle
ne-resize top_right_corner ur_angle
sw-resize bottom_left_corner ll_angle
se-resize bottom_right_corner lr_angle sizing`
  .split("\n")
  .map((line) => line.split(" "));

export function cursorCss(name: string): string {
  return CURSORS.find((names) => names.includes(name, 1))?.[0] ?? "default";
}
