import { asList, asString, integer, type Value } from "@tclts/core";
import { compileRegex, type Regex, type Tick } from "../regex/index.ts";
import { tclError } from "../runtime/unwinding.ts";
import { findAbbreviation } from "./abbreviations.ts";
import { asTime } from "./arithmetic.ts";
import { dayNumber, isoWeekDay, LocalTime, secondsAt } from "./calendar.ts";
import { NUMERAL_GROUP } from "./format.ts";
import type { Locale } from "./locale.ts";
import { fixedZone, parseOffset, toUtc, type Zone } from "./zone.ts";

/**
 * What a group matches, and how to read that. A field is named by the letter of the group that
 * usually gives it.
 */
type Reader = [pattern: string, field: string, read?: (text: string) => number | bigint];

/** The ways to give a date, best first. Of equally good ones, the last in the format counts. */
const DATE_FIELDS = ["J", "Ymd Yj GVu Cymd Cyj", "ymd yj gVu", "md j Vu", "d", "u"];

/** The Julian day number of 9999-12-31. */
const LAST_DAY = 5373484;

export interface Scanner {
  regex: Regex;
  readers: Reader[];
  /** The fields that give the date. */
  date: string;
}

const SYNONYMS: Readonly<Record<string, string>> = { e: "d", k: "H", l: "I", N: "m", w: "u" };

const literal = (text: string): string => text.replace(/[!-/:-@[-^{-~]/g, "\\$&");

/**
 * Matches the names in `lists`, and reads each as its place counted from `first`. A name may be cut
 * down to `shortest`, or else to the length it has in the first list.
 */
function nameReader(field: string, lists: string[][], first: number, shortest?: number): Reader {
  const values = new Map<string, number>();
  for (const list of lists) {
    for (const [index, name] of list.entries()) {
      const least = Math.min(name.length, shortest ?? (lists[0][index] ?? name).length);
      for (let length = Math.max(1, least); length <= name.length; length++) {
        const prefix = name.slice(0, length).toLowerCase();
        if (length === name.length || !values.has(prefix)) values.set(prefix, first + index);
      }
    }
  }
  const pattern = [...values.keys()]
    .sort((a, b) => b.length - a.length)
    .map(literal)
    .join("|");
  return [`(${pattern})`, field, (text) => values.get(text.toLowerCase()) ?? first];
}

function readWide(text: string): number | bigint {
  const value = BigInt(text);
  if (BigInt.asIntN(64, value) === value) return integer(value);
  throw tclError("integer value too large to represent", "CLOCK", "dateTooLarge");
}

function readZone(text: string): number {
  if (/^[-+]/.test(text)) return parseOffset(text);
  const name = text.toLowerCase();
  const found = findAbbreviation(name);
  if (found) return 3600 * found.hours;
  throw tclError(`time zone "${name}" not found`, "CLOCK", "badTZName", name);
}

const digits = (count: string): string => `\\s*([0-9]${count})`;

function readerFor(group: string, locale: Locale): Reader | string {
  const letter = group.slice(1);
  const names = (key: string) => [locale.list(`${key}_ABBREV`), locale.list(`${key}_FULL`)];
  const numerals = (field: string) => nameReader(field, [locale.list("LOCALE_NUMERALS")], 0);
  if (NUMERAL_GROUP.test(group)) return numerals(SYNONYMS[group[2]] ?? group[2]);
  if (/^[CdegHIklmMNSUVWy]$/.test(letter))
    return [digits(letter === "g" ? "{2}" : "{1,2}"), SYNONYMS[letter] ?? letter];
  switch (letter) {
    case "a":
    case "A":
      return nameReader("u", names("DAYS_OF_WEEK"), 0);
    case "b":
    case "B":
      return nameReader("m", names("MONTHS"), 1);
    case "G":
    case "Y":
      return [digits("{4}"), letter];
    case "j":
      return [digits("{1,3}"), letter];
    case "J":
      return [digits("+"), letter, readWide];
    case "s":
      return ["\\s*([-+]?[0-9]+)", letter, readWide];
    case "u":
    case "w":
      return [digits(""), "u"];
    case "p":
    case "P":
      return nameReader("p", [[locale.text("AM"), locale.text("PM")]], 0, 1);
    case "z":
    case "Z":
      return ["([-+][0-9]{2}(?::?[0-9]{2}){0,2}|[a-z0-9]{1,4})", "z", readZone];
    case "EE": {
      const eras = [locale.text("BCE"), locale.text("CE")];
      return nameReader("E", [["b.c.", "a.d."], ["b.c.e.", "c.e."], eras], 0, Infinity);
    }
    // The locale's own calendar is matched, but does not give the date.
    case "EC": {
      const eras = locale.list("LOCALE_ERAS").map((era) => asString(asList(era)[1] ?? ""));
      return eras.length > 0 ? nameReader("", [eras], 0, 1) : "[0-9]{2}";
    }
    case "Ey":
      return numerals("");
    default:
      return { n: "\n", t: "\t", "%": "%" }[letter] ?? literal(group);
  }
}

function compileScanner(format: string, locale: Locale): Scanner {
  const readers: Reader[] = [];
  const pieces = locale.split(format).map((part, index) => {
    const reader = index % 2 ? readerFor(part, locale) : literal(part).replace(/\s+/g, "\\s+");
    if (typeof reader === "string") return reader;
    readers.push(reader);
    return reader[0];
  });
  const order = readers.map(([, field]) => field);
  // Where a set's fields stand in the format, last first, as text that sorts in that order.
  const places = (fields: string): string =>
    String.fromCharCode(
      ...[...fields].map((field) => order.lastIndexOf(field)).sort((a, b) => b - a),
    );
  const complete = DATE_FIELDS.map((sets) =>
    sets.split(" ").filter((fields) => [...fields].every((field) => order.includes(field))),
  ).find((sets) => sets.length > 0);
  const date =
    complete?.reduce((best, other) => (places(other) > places(best) ? other : best)) ?? "";
  const pattern = `^\\s*${pieces.join("")}\\s*$`.replace(/(\\s[+*])\\s\*/g, "$1");
  return { regex: compileRegex(pattern, { nocase: true }), readers, date };
}

function dayFrom(
  date: string,
  fields: Record<string, number>,
  base: () => LocalTime,
  changeover: number,
): number {
  const { C, y, Y, g, G, m, d, j, V, u, E = 1 } = fields;
  if (u > 7) throw tclError("day of week is greater than 7", "CLOCK", "badDayOfWeek");
  if (date === "J") return fields.J > LAST_DAY ? Infinity : fields.J;
  if (date === "") return base().dayNumber;
  const nearby = (year: number): number => year + (year < 38 ? 2000 : 1900);
  const iso = date.endsWith("u");
  let year = { Y, G, C: 100 * C + y, y: nearby(y), g: nearby(g) }[date[0]];
  if (year === undefined) year = iso ? base().isoYear : base().year;
  else if (E === 0) year = 1 - year;
  if (iso) return isoWeekDay(year, date === "u" ? base().isoWeek : V, u || 7, changeover);
  if (date.endsWith("j")) return dayNumber(year, 1, j, changeover);
  return dayNumber(year, date === "d" ? base().month : m, d, changeover);
}

export function scanTime(
  text: string,
  format: string,
  base: number,
  givenZone: Zone,
  locale: Locale,
  tick: Tick,
): Value {
  const { regex, readers, date } =
    locale.scanners.get(format) ?? locale.scanners.set(format, compileScanner(format, locale));
  const match = regex.exec(text, 0, tick);
  if (!match)
    throw tclError("input string does not match supplied format", "CLOCK", "badInputString");
  const fields: Record<string, number> = {};
  let exact: Value | undefined;
  readers.forEach(([, field, read = Number], index) => {
    const value = read(match.group(index + 1));
    if (field === "s") exact = value;
    else fields[field] = Number(value);
  });
  if (exact !== undefined) return exact;
  const { changeover } = locale;
  const { H, I, p, M, S = 0, z } = fields;
  const zone = z === undefined ? givenZone : fixedZone(z);
  const day = dayFrom(
    date,
    fields,
    () => new LocalTime(base + zone(base).offset, changeover),
    changeover,
  );
  const hour = H ?? (I === undefined || p === undefined ? undefined : (I === 12 ? 0 : I) + 12 * p);
  const second = hour === undefined ? 0 : 3600 * hour + (M === undefined ? 0 : 60 * M + S);
  return asTime(toUtc(zone, secondsAt(day, second)));
}
