import { asList, asString, TclList } from "@tclts/core";
import { TextCache } from "@tclts/core/internal";
import { environment, filesOf } from "../files/resolve.ts";
import { optional } from "../host/posix-error.ts";
import type { Interpreter } from "../runtime/interpreter.ts";
import { tclError } from "../runtime/unwinding.ts";
import { intlZone } from "./intl-zone.ts";
import { posixZone } from "./posix-zone.ts";
import { fixedZone, formatOffset, parseOffset, type Zone } from "./zone.ts";
import { zoneFromFile } from "./zoneinfo.ts";

const PATHS_VARIABLE = "::tcl::clock::ZoneinfoPaths";
const USUAL_PATHS = ["/usr/share/zoneinfo", "/usr/share/lib/zoneinfo", "/usr/local/etc/zoneinfo"];
const LARGEST_FILE = 1 << 20;

/** Finds time zones by name: in the host's zoneinfo files if it has them, or else through Intl. */
export class Zones {
  private known = new TextCache<Zone>(100);

  constructor(private readonly interp: Interpreter) {
    interp.globalNamespace.ensure("::tcl::clock");
    if (interp.tryGetVar(PATHS_VARIABLE) === undefined)
      interp.setVar(PATHS_VARIABLE, new TclList([...USUAL_PATHS]));
  }

  forget(): void {
    this.known = new TextCache(100);
  }

  /** The empty name means the current zone. */
  find(name: string): Zone {
    const { interp } = this;
    if (name === ":localtime") {
      // The C library's zone, for which Tcl knows no abbreviations.
      const setting = environment(interp, "TZ") ?? "";
      const zone = this.named(setting) ?? this.inFile(setting) ?? (this.named(":UTC") as Zone);
      return (utc) => ({ offset: zone(utc).offset, name: formatOffset(zone(utc).offset) });
    }
    if (name === "") {
      const setting = environment(interp, "TCL_TZ") ?? environment(interp, "TZ") ?? "";
      return this.named(setting) ?? this.find(":localtime");
    }
    const zone = this.named(name);
    if (zone) return zone;
    const shown = name[0] === ":" ? `"${name}"` : name;
    throw tclError(`time zone ${shown} not found`, "CLOCK", "badTimeZone", name);
  }

  private named(name: string): Zone | undefined {
    const known = this.known.get(name);
    if (known) return known;
    const zone = this.load(name);
    return zone && this.known.set(name, zone);
  }

  /** Only the C library takes the path of a zone's file. */
  private inFile(setting: string): Zone | undefined {
    const path = setting.replace(/^:/, "");
    if (path[0] !== "/") return undefined;
    const key = `file ${path}`;
    const zone = this.known.get(key) ?? this.read(path);
    return zone && this.known.set(key, zone);
  }

  private load(name: string): Zone | undefined {
    const place = name.replace(/^:/, "");
    if (place === "GMT" || place === "UTC") return fixedZone(0, place);
    if (/^[-+]\d\d(:?\d\d){0,2}$/.test(name)) return fixedZone(parseOffset(name), name);
    if (name === "" || place === "/etc/localtime")
      return this.read("/etc/localtime") ?? intlZone(undefined);
    const posix = posixZone(name);
    if (posix || !/^[A-Z][-+\w]*(\/[-+\w]+)*$/.test(place)) return posix;
    for (const folder of asList(this.interp.tryGetVar(PATHS_VARIABLE) ?? "")) {
      const zone = this.read(`${asString(folder)}/${place}`);
      if (zone) return zone;
    }
    return intlZone(place);
  }

  private read(path: string): Zone | undefined {
    return optional(() => {
      const file = filesOf(this.interp).open(path, { read: true, nonblocking: true });
      try {
        const bytes = new Uint8Array(Math.min(file.stat().size, LARGEST_FILE));
        return zoneFromFile(bytes.subarray(0, file.read(bytes)));
      } finally {
        file.close();
      }
    });
  }
}
