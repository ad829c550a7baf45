export { installInterfacePackage, installInterfaces } from "./install.ts";
export { exposeObject } from "./javascript-object.ts";
export { methodsOf, wrapCommand } from "./tcl-object.ts";
