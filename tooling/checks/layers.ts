/** By package name: the folders and files directly in its `src`, lowest first. */
export type Layers = Readonly<Record<string, readonly string[]>>;

/** A file may import from its own folder and from those before it. Other packages have no order. */
export const LAYERS: Layers = {};
