import { asList, asString, type Value } from "@tclts/core";
import { tclError } from "@tclts/interp/extension";
import { toColor } from "./color.ts";

const CURSORS = `X_cursor arrow based_arrow_down based_arrow_up boat bogosity bottom_left_corner
bottom_right_corner bottom_side bottom_tee box_spiral center_ptr circle clock coffee_mug cross
cross_reverse crosshair diamond_cross dot dotbox double_arrow draft_large draft_small draped_box
exchange fleur gobbler gumby hand1 hand2 heart icon iron_cross left_ptr left_side left_tee
leftbutton ll_angle lr_angle man middlebutton mouse none pencil pirate plus question_arrow
right_ptr right_side right_tee rightbutton rtl_logo sailboat sb_down_arrow sb_h_double_arrow
sb_left_arrow sb_right_arrow sb_up_arrow sb_v_double_arrow shuttle sizing spider spraycan star
target tcross top_left_arrow top_left_corner top_right_corner top_side top_tee trek ul_angle
umbrella ur_angle watch xterm`.split(/\s/);

/** Reads `name ?foreground? ?background?` and gives the name. A cursor from a file is an arrow. */
export function parseCursor(spec: Value): string {
  const [name = "", ...rest] = asList(spec).map(asString);
  const isFile = name.startsWith("@");
  if (
    isFile ? rest.length !== 1 && rest.length !== 3 : rest.length > 2 || !CURSORS.includes(name)
  ) {
    throw tclError(`bad cursor spec "${asString(spec)}"`, "TK", "VALUE", "CURSOR");
  }
  const bad = rest.slice(-2).find((color) => !toColor(color));
  if (bad !== undefined) throw tclError(`invalid color name "${bad}"`, "TK", "CURSOR", "COLOR");
  return isFile ? "left_ptr" : name;
}
