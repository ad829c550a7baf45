export { NodeFileSystem } from "./file-system.ts";
export { type NodeHostOptions, nodeHost } from "./host.ts";
export { Shell, type ShellOptions } from "./shell.ts";
