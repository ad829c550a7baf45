// Runs both examples in a page, on the interpreter of the named exports.
import * as r from "@tclts/r-bridge";
import { mountTk } from "@tclts/tk/dom";
import { plot } from "./plot.ts";
import { statistics } from "./statistics.ts";

const tk = mountTk(r.defaultInterp(), document.body, { layout: "desktop" });
await Promise.all([statistics(r), plot(r)]);
tk.destroy();
