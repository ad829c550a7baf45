import { asBoolean, asInteger, asString, toInteger, type Value } from "@tclts/core";
import { addToDate } from "../clock/arithmetic.ts";
import { formatTime } from "../clock/format.ts";
import { scanFreeForm } from "../clock/free-form.ts";
import { Locales } from "../clock/locale.ts";
import { scanTime } from "../clock/scan.ts";
import { Zones } from "../clock/zones.ts";
import { add, multiply } from "../math/arithmetic.ts";
import { findChoice, listChoices } from "../runtime/choice.ts";
import type { CommandTable } from "../runtime/command.ts";
import type { Interpreter } from "../runtime/interpreter.ts";
import { tclError } from "../runtime/unwinding.ts";
import { clockReadings } from "./time.ts";

const PLACE_USAGE = "?-gmt boolean? ?-locale LOCALE? ?-timezone ZONE?";
const SCAN_OPTIONS = ["-base", "-format", "-gmt", "-locale", "-timezone"] as const;
const FORMAT_OPTIONS = SCAN_OPTIONS.slice(1);
const ADD_OPTIONS = SCAN_OPTIONS.slice(2);

type Option = (typeof SCAN_OPTIONS)[number];
type Options = Partial<Record<Option, Value>>;

/** Each unit in months, days and seconds. */
const UNITS: Readonly<Record<string, readonly [number, number, number]>> = {
  years: [12, 0, 0],
  months: [1, 0, 0],
  weeks: [0, 7, 0],
  days: [0, 1, 0],
  hours: [0, 0, 3600],
  minutes: [0, 0, 60],
  seconds: [0, 0, 1],
};

function checkCount(args: Value[], usage: string): void {
  if (args.length % 2 === 1) return;
  throw tclError(
    `wrong # args: should be "clock ${usage} ${PLACE_USAGE}"`,
    "CLOCK",
    "wrongNumArgs",
  );
}

function readOption(word: Value, choices: readonly Option[]): Option {
  const option = findChoice(asString(word), choices);
  if (option) return option;
  // Tcl punctuates this message differently for `clock format`.
  const must = `must be ${listChoices(choices)}`;
  const rest = choices === FORMAT_OPTIONS ? `: ${must}` : `, ${must.replace(", or", " or")}`;
  throw tclError(`bad option "${asString(word)}"${rest}`, "CLOCK", "badOption", word);
}

function readOptions(args: Value[], choices: readonly Option[]): Options {
  const options: Options = {};
  for (let index = 1; index < args.length; index += 2)
    options[readOption(args[index], choices)] = args[index + 1];
  return options;
}

function placeOf(interp: Interpreter, options: Options) {
  const { "-gmt": gmt, "-timezone": zoneName, "-locale": localeName = "" } = options;
  if (gmt !== undefined && zoneName !== undefined)
    throw tclError("cannot use -gmt and -timezone in same call", "CLOCK", "gmtWithTimezone");
  return {
    zone: interp.state(Zones).find(asBoolean(gmt ?? 0) ? ":GMT" : asString(zoneName ?? "")),
    locale: interp.state(Locales).find(asString(localeName).toLowerCase()),
  };
}

function asWide(value: Value): number | bigint {
  const number = asInteger(value);
  if (typeof number === "number" || BigInt.asIntN(64, number) === number) return number;
  const message = "integer value too large to represent";
  throw tclError(message, "ARITH", "IOVERFLOW", message);
}

function readUnit(word: Value): readonly [number, number, number] {
  const unit = findChoice(asString(word), Object.keys(UNITS));
  if (unit) return UNITS[unit];
  const choices = listChoices(Object.keys(UNITS)).replace(", or", " or");
  throw tclError(`unknown unit "${asString(word)}", must be  ${choices}`, "CLOCK", "badUnit", word);
}

const calendarCommands: CommandTable = {
  add: {
    arity: [1, Infinity],
    usage: "clockval ?arg ...?",
    procedure: "args",
    run(interp, args) {
      checkCount(args, "add clockval ?number units?...");
      const options: Options = {};
      const steps: [count: number | bigint, unit: Value][] = [];
      for (let index = 1; index < args.length; index += 2) {
        const count = toInteger(args[index]);
        if (count === undefined) options[readOption(args[index], ADD_OPTIONS)] = args[index + 1];
        else steps.push([count, args[index + 1]]);
      }
      let time: Value | undefined = toInteger(args[0]);
      if (time === undefined) throw tclError(`expected number but got "${asString(args[0])}"`);
      const { zone, locale } = placeOf(interp, options);
      for (const [count, unit] of steps) {
        const [months, days, seconds] = readUnit(unit);
        const times = Number(count);
        time = seconds
          ? add(time, multiply(count, seconds))
          : addToDate(Number(time), months * times, days * times, zone, locale.changeover);
      }
      return time;
    },
  },
  format: {
    arity: [0, Infinity],
    usage: "",
    procedure: "args",
    run(interp, args) {
      checkCount(args, "format clockval ?-format string?");
      const options = readOptions(args, FORMAT_OPTIONS);
      const time = asWide(args[0]);
      const { zone, locale } = placeOf(interp, options);
      const text = formatTime(
        time,
        asString(options["-format"] ?? "%a %b %d %H:%M:%S %Z %Y"),
        zone,
        locale,
      );
      interp.checkSize(text.length);
      return text;
    },
  },
  scan: {
    arity: [0, Infinity],
    usage: "",
    procedure: "args",
    run(interp, args) {
      checkCount(args, "scan string ?-base seconds? ?-format string?");
      const options = readOptions(args, SCAN_OPTIONS);
      const { "-format": format, "-base": given = Math.floor(Date.now() / 1000) } = options;
      const [text, base] = [asString(args[0]), Number(asWide(given))];
      const { zone, locale } = placeOf(interp, options);
      if (format !== undefined)
        return scanTime(text, asString(format), base, zone, locale, (work) => interp.spend(work));
      if (options["-locale"] === undefined) return scanFreeForm(text, base, zone);
      throw tclError(
        "legacy [clock scan] does not support -locale",
        "CLOCK",
        "flagWithLegacyFormat",
      );
    },
  },
};

export function installClock(interp: Interpreter): void {
  interp.defineEnsemble("clock", { ...calendarCommands, ...clockReadings });
  // For a long-running program whose zoneinfo files have been updated.
  interp.define("::tcl::clock::ClearCaches", {
    arity: [0, 0],
    usage: "",
    run() {
      interp.state(Zones).forget();
      return "";
    },
  });
}
