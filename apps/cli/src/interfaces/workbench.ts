import { Console } from "node:console";
import { existsSync } from "node:fs";
import { resolve } from "node:path";
import { pathToFileURL } from "node:url";
import type { InterfaceDefinition, Registry } from "@tclts/interface";
import { installInterfaces } from "@tclts/interface/tcl";
import { createInterp, type Interp } from "@tclts/interp";
import { nodeHost, offerInstalledPackages } from "@tclts/interp/node";
import { offerInterface } from "../interface.ts";
import { offerShippedPackages } from "../shipped.ts";
import { offerTk } from "../tk.ts";

function isDefinition(value: unknown): value is InterfaceDefinition {
  const { name, version, methods, tests } = Object(value);
  return typeof name === "string" && typeof version === "string" && methods && Array.isArray(tests);
}

/** An interpreter that knows the installed interfaces, and the definitions and objects in some files. */
export class Workbench {
  readonly registry: Registry<object | string>;
  private readonly tcl: Interp;
  private readonly exported = new Map<string, unknown>();

  /** Standard output is kept for the report, so what the files print goes to standard error. */
  constructor(private readonly files: readonly string[]) {
    globalThis.console = new Console(process.stderr);
    const host = nodeHost({ executable: process.argv[1] });
    this.tcl = createInterp({ host: Object.assign(host, { stdout: host.stderr }) });
    // No file is the main script, so none takes itself to have been run as a program.
    this.tcl.set("argv0", process.argv[1]);
    this.tcl.set("argv", []);
    this.tcl.set("argc", 0);
    offerInterface(this.tcl);
    offerShippedPackages(this.tcl);
    offerInstalledPackages(this.tcl, files[0]);
    offerTk(this.tcl, { screen: "headless" });
    this.registry = installInterfaces(this.tcl);
  }

  async load(): Promise<void> {
    for (const file of this.files) {
      if (/\.[cm]?[jt]s$/.test(file)) await this.importModule(file);
      else await this.tcl.callAsync("source", file);
    }
  }

  private async importModule(file: string): Promise<void> {
    if (!existsSync(file)) throw new Error(`couldn't read file "${file}": no such file`);
    const module = await import(pathToFileURL(resolve(file)).href);
    // What CommonJS exports is one level down.
    for (const [name, value] of Object.entries({ ...Object(module.default), ...module })) {
      this.exported.set(name, value);
      if (!isDefinition(value)) continue;
      const command = `::interfaces::${value.name}-${value.version}`;
      if (!this.hasCommand(command)) this.registry.add(value);
    }
  }

  private hasCommand(name: string): boolean {
    return String(this.tcl.call("namespace", "which", name)) !== "";
  }

  /** An export, or what it makes if it is a class or a function; failing that, a Tcl command. */
  async objectNamed(name: string): Promise<object | string> {
    if (!this.exported.has(name)) {
      if (this.hasCommand(name)) return name;
      throw new Error(`"${name}" is neither a command nor an export of ${this.files.join(" or ")}`);
    }
    const value = this.exported.get(name);
    const made = await (typeof value === "function" ? make(value) : value);
    if (Object(made) !== made) throw new Error(`the export "${name}" does not give an object`);
    return made as object;
  }
}

function make(maker: CallableFunction): unknown {
  const isClass = Object.getOwnPropertyDescriptor(maker, "prototype")?.writable === false;
  return isClass ? Reflect.construct(maker, []) : Reflect.apply(maker, undefined, []);
}
