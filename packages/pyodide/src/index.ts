export { installTkinter, type TkinterOptions } from "./install.ts";
