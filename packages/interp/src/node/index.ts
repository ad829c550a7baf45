export { NodeFileSystem } from "./file-system.ts";
export { type NodeHostOptions, nodeHost } from "./host.ts";
export { findInstalledPackages, type InstalledPackages } from "./installed/find.ts";
export { offerInstalledPackages } from "./installed/offer.ts";
export { Shell, type ShellOptions } from "./shell.ts";
