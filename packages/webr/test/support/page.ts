// The script of the tests' page. R's console goes to #log, and `plots` counts its pages of graphics.
import { installTcltk } from "@tclts/webr";
import { WebR } from "webr";

const here = new URL(".", location.href).href;
const webR = new WebR({ baseUrl: `${here}webr/`, repoUrl: `${here}none` });
await installTcltk(webR, { element: document.querySelector("#app") as Element });
await webR.evalRVoid("options(device = webr::canvas); library(tcltk)");
const state = Object.assign(globalThis, { webR, plots: 0 });
for await (const { type, data } of webR.stream()) {
  if (type.startsWith("std")) document.querySelector("#log")?.append(`${data}\n`);
  if (type === "canvas" && data.event === "canvasNewPage") state.plots++;
}
