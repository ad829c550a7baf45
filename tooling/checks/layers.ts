/** By package name: the folders and files directly in its `src`, lowest first. */
export type Layers = Readonly<Record<string, readonly string[]>>;

/** A file may import from its own folder and from those before it. Other packages have no order. */
export const LAYERS: Layers = {
  "@tclts/tk": [
    "version.ts",
    "display",
    "events",
    "core",
    "fonts",
    "input",
    "options",
    "geometry",
    "toolkit",
    "image",
    "commands",
    "library",
    "widgets",
    "canvas",
    "text",
    "ttk",
    "dialogs",
    "modules.ts",
    "install.ts",
    "autoload.ts",
    "index.ts",
    "dom",
    "node",
  ],
};
