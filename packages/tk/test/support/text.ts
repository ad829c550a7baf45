import { tcl, tkTest } from "./tk.ts";

/** A focused text `.t` of 20 by 5 characters, each 7 by 14 pixels, whose content starts at 3,3. */
export const TEXT_SETUP = tcl`
  pack [text .t -width 20 -height 5 -font {Courier -12}]
  update; focus -force .t; update
  proc fill content {.t insert end $content; update}
  proc press args {foreach key $args {event generate .t <$key>}}
`;

/** Tests a script that uses `.t`, `fill` and `press`. The expected values are those of wish. */
export function textTest(name: string, script: string, expected: string | { error: string }): void {
  tkTest(name, TEXT_SETUP + script, expected);
}
