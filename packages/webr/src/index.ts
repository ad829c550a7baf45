export { installTcltk, type TcltkOptions } from "./page/install.ts";
