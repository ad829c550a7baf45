import { tclError } from "../runtime/unwinding.ts";
import { addToDate, asTime } from "./arithmetic.ts";
import { dayNumber, LocalTime, secondsAt, weekdayOnOrBefore } from "./calendar.ts";
import { type Token, tokenize } from "./free-form-tokens.ts";
import { fixedZone, toUtc, type Zone } from "./zone.ts";

/** Free-form dates change calendars when England did. */
const CHANGEOVER = 2361222;

/** What a text says. Each list should end up with one entry at most. */
class Phrases {
  dates: [year: number | undefined, month: number, day: number][] = [];
  times: number[] = [];
  zones: number[] = [];
  weekdays: [count: number, weekday: number][] = [];
  months: [count: number, month: number][] = [];
  shift: Record<"months" | "days" | "seconds", number> | undefined;

  /** Like Tcl, takes an impossible time for the second before midnight. */
  addTime(hour: number, minute = 0, second = 0, half?: number): void {
    const [least, most] = half === undefined ? [0, 23] : [1, 12];
    const possible =
      hour >= least && hour <= most && [minute, second].every((part) => part >= 0 && part < 60);
    const hours = half === undefined ? hour : (hour % 12) + half;
    this.times.push(possible ? 3600 * hours + 60 * minute + second : -1);
  }
}

/** Splits the digits of `yyyymmdd` or `hhmmss`. */
function pairs(digits: number): [number, number, number] {
  return [Math.floor(digits / 10000), Math.floor(digits / 100) % 100, digits % 100];
}

/** Gets the values of a phrase's tokens, without punctuation and with signs applied. */
type Action = (said: Phrases, values: number[], tokens: Token[]) => void;

/** The phrases, each as the kinds of its tokens. */
const GRAMMAR: Readonly<Record<string, Action>> = {
  "n:n n:n:n": (said, [hour, minute, second]) => said.addTime(hour, minute, second),
  "np n:np n:n:np": (said, values) => {
    const [hour, minute, second] = values.slice(0, -1);
    said.addTime(hour, minute, second, values.at(-1));
  },
  "z Z zD": (said, values) => said.zones.push(values[0] + 3600 * (values.length - 1)),
  "+n -n": (said, [offset]) =>
    said.zones.push(3600 * Math.trunc(offset / 100) + 60 * (offset % 100)),
  "d d,": (said, [weekday]) => said.weekdays.push([1, weekday]),
  "nd +nd -nd": (said, [count, weekday]) => said.weekdays.push([count, weekday]),
  xd: (said, [, weekday]) => said.weekdays.push([2, weekday]),
  "n/n n/n/n mn mn,n": (said, [month, day, year]) => said.dates.push([year, month, day]),
  "nm nmn n-m-n": (said, [day, month, year]) => said.dates.push([year, month, day]),
  "n-n-n n-n-nzn:n:n": (said, [year, month, day, ...time]) => {
    said.dates.push([year, month, day]);
    if (time.length > 0) said.addTime(time[1], time[2], time[3]);
  },
  "i ii izi izn:n:n": (said, [date, ...time]) => {
    said.dates.push(pairs(date));
    if (time.length > 2) said.addTime(time[1], time[2], time[3]);
    else if (time.length > 0) said.addTime(...pairs(time.at(-1) as number));
  },
  e: (said) => said.dates.push([1970, 1, 1]),
  "xm xnm": (said, values) => said.months.push(values.slice(-2) as [number, number]),
  "u nu +nu -nu xu xnu ua nua +nua -nua xua xnua": (said, values, tokens) => {
    const ago = tokens.at(-1)?.kind === "a";
    const shift = said.shift ?? { months: 0, days: 0, seconds: 0 };
    const unit = tokens.find((token) => token.unit)?.unit ?? "days";
    shift[unit] += (ago ? values.slice(0, -1) : values).reduce((product, value) => product * value);
    said.shift = ago
      ? { months: -shift.months, days: -shift.days, seconds: -shift.seconds }
      : shift;
  },
  n: (said, [number], [{ text }]) => {
    const date = said.dates.at(-1);
    if (date && said.times.length > 0 && !said.shift) date[0] = number;
    else if (text.length <= 2) said.addTime(number);
    else said.addTime(Math.floor(number / 100), number % 100);
  },
};

function parse(text: string): Phrases {
  const fail = (reason: string) =>
    tclError(`unable to convert date-time string "${text}": ${reason}`);
  const rules = Object.entries(GRAMMAR).flatMap(([forms, action]) =>
    forms.split(" ").map((form) => ({ form, action })),
  );
  const tokens = tokenize(text);
  const said = new Phrases();
  for (let next = 0; next < tokens.length; ) {
    // A phrase takes every token that could belong to it, and never gives one back.
    const first = next;
    let kinds = "";
    while (
      next < tokens.length &&
      rules.some(({ form }) => form.startsWith(kinds + tokens[next].kind))
    )
      kinds += tokens[next++].kind;
    const phrase = tokens.slice(first, next);
    const rule = rules.find(({ form }) => form === kinds);
    if (!rule) {
      const { start, end } = tokens[next] ?? { start: tokens[next - 1].end, end: text.length + 1 };
      throw fail(`syntax error (characters ${start}-${end - 1})`);
    }
    // Between an ISO date and its time, the only letter allowed is T.
    if (phrase.slice(1).some((token) => token.kind === "z" && token.text !== "t"))
      throw fail("syntax error");
    const values = phrase.filter(({ kind }) => /\w/.test(kind)).map(({ value }) => value);
    if (kinds[0] === "-") values[0] = -values[0];
    rule.action(said, values, phrase);
  }
  const { dates, times, zones, weekdays, months } = said;
  const counted = {
    date: dates,
    "time of day": times,
    "time zone": zones,
    weekday: weekdays,
    "ordinal month": months,
  };
  for (const [noun, found] of Object.entries(counted))
    if (found.length > 1) throw fail(`more than one ${noun} in string`);
  return said;
}

export function scanFreeForm(text: string, base: number, givenZone: Zone): number {
  const { dates, times, zones, weekdays, months, shift } = parse(text);
  const zone = zones.length > 0 ? fixedZone(zones[0]) : givenZone;
  const local = (utc: number, where = zone) => new LocalTime(utc + where(utc).offset, CHANGEOVER);
  const now = local(base, givenZone);
  let day = now.dayNumber;
  for (const [year = now.year, month, date] of dates)
    day = dayNumber(year + (year < 39 ? 2000 : year < 100 ? 1900 : 0), month, date, CHANGEOVER);
  const namesDay =
    dates.length + weekdays.length + months.length > 0 || shift?.months || shift?.days;
  const second = times[0] ?? (namesDay ? 0 : now.secondOfDay);
  let utc = toUtc(zone, secondsAt(day, second));
  if (shift?.months || shift?.days)
    utc = addToDate(utc, shift.months, shift.days, zone, CHANGEOVER);
  utc += shift?.seconds ?? 0;
  for (const [count, weekday] of dates.length > 0 ? [] : weekdays) {
    const first = weekdayOnOrBefore(weekday, local(utc).dayNumber + 6);
    utc = toUtc(zone, secondsAt(first + 7 * (count > 0 ? count - 1 : count), second));
  }
  for (const [count, month] of months) {
    const ahead = ((month - (dates[0]?.[1] ?? now.month) + 11) % 12) + 1;
    utc = addToDate(utc, ahead + 12 * (count - 1), 0, zone, CHANGEOVER);
  }
  return asTime(utc);
}
