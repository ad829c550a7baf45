import type { Host, HostPlatform } from "../host/host.ts";
import { library } from "../library/deferred/index.ts";
import { builtin } from "./builtin.ts";
import { legacyEncodings } from "./encodings.ts";
import { NodeFileSystem } from "./file-system.ts";
import { exactVariable } from "./native-text.ts";
import { processAccess } from "./processes/exec.ts";
import { identifyProcess } from "./processes/identity.ts";
import { MODULE_PATHS, PACKAGE_PATHS } from "./search-paths.ts";
import { socketAccess } from "./sockets/command.ts";
import { block, standardInput, standardOutput } from "./standard-streams.ts";

export interface NodeHostOptions {
  /** A program that runs Tcl scripts, for `info nameofexecutable`. */
  executable?: string;
  /** Where `package require` looks, in place of the folders that hold the machine's Tcl packages. */
  packagePaths?: readonly string[];
  modulePaths?: readonly string[];
  /**
   * Lets lines for a redirected standard output be written together. That is faster, but may
   * put them behind what JavaScript code prints while a script runs.
   */
  batchOutput?: boolean;
}

function machinePlatform(options: NodeHostOptions): HostPlatform {
  const windows = process.platform === "win32";
  return {
    family: windows ? "windows" : "unix",
    pid: process.pid,
    executable: options.executable,
    packagePaths: options.packagePaths ?? (windows ? [] : PACKAGE_PATHS),
    modulePaths: options.modulePaths ?? (windows ? [] : MODULE_PATHS),
    // These load a module, so each waits until it is asked for.
    get os() {
      return windows ? "Windows NT" : process.platform === "linux" ? "Linux" : builtin("os").type();
    },
    get osVersion() {
      return builtin("os").release();
    },
    get machine() {
      return builtin("os").machine();
    },
    get hostname() {
      return builtin("os").hostname();
    },
    get user() {
      try {
        return builtin("os").userInfo().username;
      } catch {
        return process.env.USER;
      }
    },
  };
}

/**
 * The real machine: its files, environment, processes and network, and the process's standard
 * streams. To withhold one, leave it out: `const { sockets, ...host } = nodeHost()`.
 */
export function nodeHost(options: NodeHostOptions = {}): Host {
  return {
    stdin: standardInput(),
    stdout: standardOutput(1, options.batchOutput ?? false),
    stderr: standardOutput(2, false),
    files: new NodeFileSystem(),
    env: process.env,
    exactVariable: process.platform === "win32" ? undefined : exactVariable,
    processes: processAccess,
    sockets: socketAccess,
    encodings: legacyEncodings(),
    platform: machinePlatform(options),
    get library() {
      return library;
    },
    block,
    identifyProcess,
  };
}
