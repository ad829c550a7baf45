import { DAY, dayNumber, LocalTime, secondsAt, weekdayOnOrBefore } from "./calendar.ts";
import { fixedZone, type Zone } from "./zone.ts";

const NAME = "([a-z]+|<[-+\\w]+>)";
const TIME = "([-+]?\\d{1,3}(?::\\d\\d){0,2})";
const RULE = `,(J?\\d+|M\\d+\\.\\d\\.\\d)(?:/${TIME})?`;
const GREGORIAN = -Infinity;

function duration(text: string): number {
  const [hours, minutes = 0, seconds = 0] = text.split(":").map((part) => Math.abs(Number(part)));
  return (text[0] === "-" ? -1 : 1) * (3600 * hours + 60 * minutes + seconds);
}

/** The day that a rule such as `M3.5.0`, `J60` or `59` picks in a year. */
function ruleDay(rule: string, year: number): number {
  const [first, week, weekday] = rule.replace(/^\D/, "").split(".").map(Number);
  const day = (month: number, date: number): number => dayNumber(year, month, date, GREGORIAN);
  if (week)
    return weekdayOnOrBefore(weekday, week === 5 ? day(first + 1, 0) : day(first, 7 * week));
  if (/^\d/.test(rule)) return day(1, first + 1);
  return first < 60 ? day(1, first) : day(3, first - 59);
}

/** Without rules, zones from Greenwich eastwards follow Europe's and the others those of the US. */
function usualRules(offset: number): string[] {
  const hours = Math.trunc(offset / 3600);
  if (hours < 0 || hours > 12) return ["M3.2.0", "2", "M11.1.0", "2"];
  const hour = hours > 2 ? 2 : hours + 1;
  return ["M3.5.0", `${hour}`, "M10.5.0", `${hour + 1}`];
}

/** The zone that a POSIX `TZ` string such as `CET-1CEST,M3.5.0,M10.5.0/3` describes. */
export function posixZone(text: string): Zone | undefined {
  const match = new RegExp(`^${NAME}${TIME}(?:${NAME}${TIME}?(?:${RULE}${RULE})?)?$`, "i").exec(
    text,
  );
  if (!match) return undefined;
  const [name, west, summerName, summerWest, ...rules] = match
    .slice(1)
    .map((part) => part?.replace(/[<>]/g, ""));
  const standard = { name, offset: 0 - duration(west) };
  if (!summerName) return fixedZone(standard.offset, name);
  const offset = summerWest ? 0 - duration(summerWest) : standard.offset + 3600;
  const summer = { name: summerName, offset };
  const [startRule, startTime = "2", endRule, endTime = "2"] = rules[0]
    ? rules
    : usualRules(standard.offset);
  // The year last asked about, and its summer.
  let [from, until, start, end] = [0, 0, 0, 0];
  return (utc) => {
    if (!(utc >= from && utc < until)) {
      const { year } = new LocalTime(utc + standard.offset, GREGORIAN);
      from = secondsAt(dayNumber(year, 1, 1, GREGORIAN), -standard.offset);
      until = from + 365 * DAY;
      start = secondsAt(ruleDay(startRule, year), duration(startTime) - standard.offset);
      end = secondsAt(ruleDay(endRule, year), duration(endTime) - offset);
    }
    return (start < end ? utc >= start && utc < end : utc >= start || utc < end)
      ? summer
      : standard;
  };
}
