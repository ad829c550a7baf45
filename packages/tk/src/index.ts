export { autoloadTk } from "./autoload.ts";
export { type BlockingDisplay, blockingDisplay } from "./display/blocking.ts";
export { type Port, portDisplay } from "./display/port.ts";
export type { Display, DisplayInput, DisplayUpdate } from "./display/protocol.ts";
export { installTk, type Tk, type TkOptions } from "./install.ts";
export type { TkTheme } from "./ttk/modern/theme.ts";
