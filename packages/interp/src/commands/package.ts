import { asList, asString, type TclError, TclList, type Value } from "@tclts/core";
import { joinPath } from "../files/path.ts";
import { normalizePath } from "../files/resolve.ts";
import { findInLibrary, isLibraryPackage } from "../library/index.ts";
import { Packages } from "../packages/registry.ts";
import { ModulePath, readPackageIndexes } from "../packages/search.ts";
import { asRequirement, asVersion, compareVersions, satisfies } from "../packages/version.ts";
import { choose } from "../runtime/choice.ts";
import { asProcedures, type CommandTable, wrongArgs } from "../runtime/command.ts";
import type { Interpreter } from "../runtime/interpreter.ts";
import type { Outcome, Task } from "../runtime/outcome.ts";
import { withOptions } from "../runtime/subcommands.ts";
import { tclError } from "../runtime/unwinding.ts";
import { findInterp } from "./interp/paths.ts";

const REQUEST_USAGE = "?-exact? package ?requirement ...?";

function readRequest(args: Value[], name: Value): [name: string, requirements: string[]] {
  if (asString(args[0]) !== "-exact") return [asString(args[0]), args.slice(1).map(asRequirement)];
  if (args.length !== 3) throw wrongArgs(name, REQUEST_USAGE);
  const version = asVersion(args[2]);
  return [asString(args[1]), [`${version}-${version}`]];
}

const packageOptions: CommandTable = {
  forget: {
    arity: [0, Infinity],
    usage: "?package ...?",
    run(interp, names) {
      for (const name of names) interp.state(Packages).known.delete(asString(name));
      return "";
    },
  },
  ifneeded: {
    arity: [2, 3],
    usage: "package version ?script?",
    run(interp, args) {
      const packages = interp.state(Packages);
      const name = asString(args[0]);
      if (args.length === 2) return packages.script(name, asVersion(args[1])) ?? "";
      packages.setScript(name, asVersion(args[1]), args[2]);
      return "";
    },
  },
  names: {
    arity: [0, 0],
    usage: "",
    run(interp) {
      const packages = interp.state(Packages);
      packages.discover();
      const names = [...packages.known].flatMap(([name, { provided, scripts }]) =>
        provided !== undefined || scripts.size + packages.offersOf(name).length > 0 ? name : [],
      );
      return new TclList(names);
    },
  },
  prefer: {
    arity: [0, 1],
    usage: "?latest|stable?",
    run(interp, [mode = "stable"]) {
      const packages = interp.state(Packages);
      if (choose(mode, ["latest", "stable"], "preference") === "latest") packages.preferLatest();
      return packages.prefersLatest ? "latest" : "stable";
    },
  },
  present: {
    arity: [1, Infinity],
    usage: REQUEST_USAGE,
    run(interp, args, invoked) {
      const [name, requirements] = readRequest(args, invoked);
      const version = interp.state(Packages).present(name, requirements);
      if (version !== undefined) return version;
      const wanted = asString(args[asString(args[0]) === "-exact" ? 2 : 1] ?? "-");
      const message = `package ${name}${wanted.includes("-") ? "" : ` ${wanted}`} is not present`;
      throw tclError(message, "TCL", "LOOKUP", "PACKAGE", name);
    },
  },
  provide: {
    arity: [1, 2],
    usage: "package ?version?",
    run(interp, [name, version]) {
      const packages = interp.state(Packages);
      if (version === undefined) return packages.present(asString(name), []) ?? "";
      packages.provide(asString(name), asVersion(version));
      return "";
    },
  },
  require: {
    arity: [1, Infinity],
    usage: REQUEST_USAGE,
    task: (interp, args, name) => interp.state(Packages).require(...readRequest(args, name)),
  },
  unknown: {
    arity: [0, 1],
    usage: "?command?",
    run(interp, [handler]) {
      const packages = interp.state(Packages);
      if (handler === undefined) return packages.unknownHandler;
      packages.unknownHandler = handler;
      return "";
    },
  },
  vcompare: {
    arity: [2, 2],
    usage: "version1 version2",
    run: (_, [left, right]) => compareVersions(asVersion(left), asVersion(right)),
  },
  versions: {
    arity: [1, 1],
    usage: "package",
    run(interp, [name]) {
      const packages = interp.state(Packages);
      const offered = packages.offersOf(asString(name)).map(({ version }) => version);
      const scripted = packages.known.get(asString(name))?.scripts.keys() ?? [];
      return new TclList([...new Set([...offered, ...scripted])]);
    },
  },
  vsatisfies: {
    arity: [2, Infinity],
    usage: "version ?requirement ...?",
    run: (_, [version, ...rest]) => Number(satisfies(asVersion(version), rest.map(asRequirement))),
  },
};

/** Looks for a module, and failing that asks the `original` handler. */
function* findModule(interp: Interpreter, [original, ...request]: Value[]): Task {
  const [name, ...requirements] = request.map(asString);
  const packages = interp.state(Packages);
  const modules = interp.state(ModulePath);
  const { modulePaths = [], packagePaths } = interp.host.platform ?? {};
  const system = modules.folders.filter((folder) => modulePaths.includes(folder));
  for (const folder of modules.folders)
    if (!system.includes(folder)) modules.register(folder, name);
  for (const folder of packages.folders) modules.register(folder, name);
  // Of equal versions, the user's own comes before a built-in one, and that before the system's.
  const builtIn = yield* findInLibrary(interp, "package", name);
  if (builtIn?.package) {
    const { version } = builtIn.package;
    yield* readPackageIndexes(interp, packagePaths);
    if (packages.script(name, version) === undefined)
      packages.setScript(name, version, `${builtIn.script}\npackage provide ${name} ${version}`);
  }
  // Once known, the system's module would be loaded without a look at the built-in one.
  const skip = (module: string): boolean => module !== name && isLibraryPackage(module);
  for (const folder of system) modules.register(folder, name, skip);
  if (asString(original) === "" || packages.best(name, requirements.map(asRequirement))) return "";
  return interp.invoke([...asList(original), ...request]);
}

const modulePathCommands = asProcedures({
  add: {
    arity: [0, Infinity],
    usage: "?path ...?",
    run(interp, folders) {
      interp.state(ModulePath).add(folders.map(asString));
      return "";
    },
  },
  list: {
    arity: [0, 0],
    usage: "",
    run: (interp) => new TclList([...interp.state(ModulePath).folders]),
  },
  remove: {
    arity: [0, Infinity],
    usage: "?path ...?",
    run(interp, args) {
      const modules = interp.state(ModulePath);
      modules.folders = modules.folders.filter((folder) => !args.map(asString).includes(folder));
      return "";
    },
  },
});

const LOAD_USAGE = "?-global? ?-lazy? ?--? fileName ?packageName? ?interp?";

/** Loads an offered package into a child. That is how one that is safe is lent it. */
function loadInto(interp: Interpreter, name: string, path: string): Outcome {
  const child = findInterp(interp, path);
  const packages = child.state(Packages);
  if (packages.offersOf(name).length === 0) {
    for (const { version, lend } of interp.state(Packages).offersOf(name))
      if (lend) packages.offer(name, version, () => lend(child), lend);
  }
  if (packages.offersOf(name).length === 0) throw notStatic(name);
  const loading = interp.enter(child, () => child.run(packages.require(name, [])));
  return interp.andThen(loading, () => "");
}

const notStatic = (name: string): TclError =>
  tclError(`package "${name}" isn't loaded statically`, "TCL", "OPERATION", "LOAD", "NOTSTATIC");

const packageCommands: CommandTable = {
  package: withOptions(packageOptions),
  tclPkgUnknown: {
    arity: [1, Infinity],
    usage: "name ?arg ...?",
    procedure: true,
    task: (interp) => readPackageIndexes(interp),
  },
  "tcl::tm::UnknownHandler": {
    arity: [2, Infinity],
    usage: "original name ?arg ...?",
    procedure: true,
    task: findModule,
  },
  "tcl::tm::roots": {
    arity: [1, 1],
    usage: "paths",
    procedure: true,
    run(interp, [roots]) {
      for (const root of asList(roots)) {
        const names = [..."6543210"].map((minor) => `8.${minor}`).concat("site-tcl");
        const base = normalizePath(interp, root);
        interp.state(ModulePath).add(names.map((name) => joinPath(base, "tcl8", name)));
      }
      return "";
    },
  },
  load: {
    arity: [1, Infinity],
    usage: LOAD_USAGE,
    run(interp, args, name) {
      const words = args.map(asString);
      while (words.length > 1 && words[0].startsWith("-"))
        if (choose(words.shift() as string, ["-global", "-lazy", "--"]) === "--") break;
      if (words.length > 3) throw wrongArgs(name, LOAD_USAGE);
      const [file, wanted = "", target = ""] = words;
      if (file !== "") {
        const message = `couldn't load file "${file}": C extensions cannot be loaded into tclts`;
        throw tclError(message, "TCL", "OPERATION", "LOAD", "UNSUPPORTED");
      }
      const packages = interp.state(Packages);
      // A package offered from TypeScript is what a statically linked one is to tclsh.
      if (target !== "" && wanted !== "") return loadInto(interp, wanted, target);
      if (packages.offersOf(wanted).length > 0)
        return interp.andThen(interp.run(packages.require(wanted, [])), () => "");
      if (wanted === "") {
        const message = "must specify either file name or package name";
        throw tclError(message, "TCL", "OPERATION", "LOAD", "NOLIBRARY");
      }
      throw notStatic(wanted);
    },
  },
  unload: {
    arity: [1, Infinity],
    usage: "?-switch ...? fileName ?packageName? ?interp?",
    run(_, args) {
      const words = args.map(asString);
      if (words.includes("-nocomplain")) return "";
      const message = `file "${words.find((word) => word[0] !== "-") ?? ""}" has never been loaded`;
      throw tclError(message, "TCL", "OPERATION", "UNLOAD", "NEVERLOADED");
    },
  },
};

export function installPackageCommands(interp: Interpreter): void {
  interp.defineAll(packageCommands);
  interp.defineEnsemble("tcl::tm::path", modulePathCommands, "::tcl::tm");
}
