import { tclError } from "../runtime/unwinding.ts";
import { dayNumber, LocalTime, secondsAt } from "./calendar.ts";
import { toUtc, type Zone } from "./zone.ts";

/** Refuses a time so far off that its seconds can no longer be counted exactly. */
export function asTime(seconds: number): number {
  if (Number.isSafeInteger(seconds)) return seconds + 0;
  throw tclError("requested date too large to represent", "CLOCK", "dateTooLarge");
}

/** Moves by months and then by days, keeping the time of day. A day past a month's end becomes its last. */
export function addToDate(
  utc: number,
  months: number,
  days: number,
  zone: Zone,
  changeover: number,
): number {
  const time = new LocalTime(utc + zone(utc).offset, changeover);
  const dayIn = (month: number, day: number): number =>
    dayNumber(time.year, time.month + month, day, changeover);
  const day =
    months === 0 ? time.dayNumber : Math.min(dayIn(months, time.day), dayIn(months + 1, 1) - 1);
  return asTime(toUtc(zone, secondsAt(day + days, time.secondOfDay)));
}
