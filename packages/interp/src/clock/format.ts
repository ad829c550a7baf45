import { asDouble, asList, asString } from "@tclts/core";
import { budget } from "@tclts/core/internal";
import { DAY, dayNumber, LocalTime } from "./calendar.ts";
import type { Locale } from "./locale.ts";
import { formatOffset, type Period, pad, type Zone } from "./zone.ts";

type Piece = (time: LocalTime, period: Period, utc: number | bigint) => string;
export type Formatter = readonly (string | Piece)[];

const { floor } = Math;
const ofEra = (year: number): number => (year > 0 ? year : 1 - year);
const hour = (time: LocalTime): number => floor(time.secondOfDay / 3600);
const hourOfHalf = (time: LocalTime): number => ((hour(time) + 11) % 12) + 1;

/** The groups that show a number: how to get it, its width, and what fills that. */
const NUMBERS: Readonly<Record<string, [(time: LocalTime) => number, number?, string?]>> = {
  C: [(time) => floor(ofEra(time.year) / 100)],
  d: [(time) => time.day],
  e: [(time) => time.day, 2, " "],
  g: [(time) => ofEra(time.isoYear) % 100],
  G: [(time) => ofEra(time.isoYear), 2],
  H: [hour],
  I: [hourOfHalf],
  j: [(time) => time.dayOfYear, 3],
  J: [(time) => time.dayNumber, 7],
  k: [hour, 2, " "],
  l: [hourOfHalf, 2, " "],
  m: [(time) => time.month],
  M: [(time) => floor(time.secondOfDay / 60) % 60],
  N: [(time) => time.month, 2, " "],
  S: [(time) => time.secondOfDay % 60],
  u: [(time) => time.weekday, 1],
  U: [(time) => floor((time.dayOfYear + 6 - (time.weekday % 7)) / 7)],
  V: [(time) => time.isoWeek],
  w: [(time) => time.weekday % 7, 1],
  W: [(time) => floor((time.dayOfYear + 7 - time.weekday) / 7)],
  y: [(time) => ofEra(time.year) % 100],
  Y: [(time) => ofEra(time.year), 4],
};

/** The groups that `%O` shows in a locale's own numerals. */
export const NUMERAL_GROUP = /^%O[deHIklmMSuwy]$/;

/** The era of the locale's own calendar, and the year of it. Without eras, centuries serve. */
function eraFinder(locale: Locale): (time: LocalTime) => [name: string, year: number] {
  const eras = locale.list("LOCALE_ERAS").map((era) => asList(era));
  return ({ seconds, year }) => {
    const era = eras.findLast(([start = ""]) => asDouble(start) <= seconds);
    if (era) return [asString(era[1] ?? ""), year - asDouble(era[2] ?? "")];
    return [pad(floor(ofEra(year) / 100)), ofEra(year) % 100];
  };
}

function stardate({ year, dayOfYear, secondOfDay }: LocalTime): string {
  const length = dayNumber(year + 1, 1, 1, 0) - dayNumber(year, 1, 1, 0);
  const thousandths = pad(floor((1000 * (dayOfYear - 1)) / length), 3);
  return `Stardate ${pad(year - 1946)}${thousandths}.${floor((10 * secondOfDay) / DAY)}`;
}

function pieceFor(group: string, locale: Locale): string | Piece {
  const letter = group.slice(1);
  const named = (key: string, index: (time: LocalTime) => number): Piece => {
    const names = locale.list(key);
    return (time) => names[index(time)] ?? "";
  };
  if (NUMERAL_GROUP.test(group)) return named("LOCALE_NUMERALS", NUMBERS[group[2]][0]);
  if (letter in NUMBERS) {
    const [read, width, filler] = NUMBERS[letter];
    return (time) => pad(read(time), width, filler);
  }
  switch (letter) {
    case "a":
    case "A":
      return named(`DAYS_OF_WEEK_${letter === "a" ? "ABBREV" : "FULL"}`, NUMBERS.w[0]);
    case "b":
    case "B":
      return named(`MONTHS_${letter === "b" ? "ABBREV" : "FULL"}`, (time) => time.month - 1);
    case "p":
    case "P": {
      const halves = [locale.text("AM"), locale.text("PM")];
      const [am, pm] = letter === "p" ? halves.map((half) => half.toUpperCase()) : halves;
      return (time) => (hour(time) < 12 ? am : pm);
    }
    case "EE":
      return (time) => locale.text(time.year > 0 ? "CE" : "BCE");
    case "EC": {
      const findEra = eraFinder(locale);
      return (time) => findEra(time)[0];
    }
    case "Ey": {
      const findEra = eraFinder(locale);
      const numerals = locale.list("LOCALE_NUMERALS");
      return (time) => numerals[findEra(time)[1]] ?? String(findEra(time)[1]);
    }
    case "s":
      return (_time, _period, utc) => String(utc);
    case "z":
      return (_time, period) => formatOffset(period.offset);
    case "Z":
      return (_time, period) => period.name;
    case "Q":
      return stardate;
    default:
      return { n: "\n", t: "\t", "%": "%", E: "", O: "" }[letter] ?? group;
  }
}

export function formatTime(
  utc: number | bigint,
  format: string,
  zone: Zone,
  locale: Locale,
): string {
  budget.spend(format.length / 4);
  const pieces =
    locale.formatters.get(format) ??
    locale.formatters.set(
      format,
      locale
        .split(format)
        .map((part, index) => (index % 2 ? pieceFor(part, locale) : part))
        .filter(Boolean),
    );
  const period = zone(Number(utc));
  const time = new LocalTime(Number(utc) + period.offset, locale.changeover);
  let text = "";
  for (const piece of pieces) text += typeof piece === "string" ? piece : piece(time, period, utc);
  return text;
}
