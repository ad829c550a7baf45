// Dates as Julian day numbers. Years are astronomical: 0 is 1 B.C.E.
// `changeover` is the first day of the Gregorian calendar; days before it follow the Julian one.

export const DAY = 86400;
/** The Julian day number of 1970-01-01. */
const EPOCH_DAY = 2440588;

const { floor } = Math;

function modulo(value: number, divisor: number): number {
  return value - divisor * floor(value / divisor);
}

/** The day number of a date. A month or day out of range carries over. */
export function dayNumber(year: number, month: number, day: number, changeover: number): number {
  // Years that start in March end with the leap day.
  const months = 12 * year + month - 3;
  const years = floor(months / 12);
  const julian =
    1721117 + day + floor((153 * (months - 12 * years) + 2) / 5) + floor(years * 365.25);
  const gregorian = julian + 2 - floor(years / 100) + floor(years / 400);
  return gregorian < changeover ? julian : gregorian;
}

/** 1 for Monday to 7 for Sunday. */
function weekdayOf(day: number): number {
  return modulo(day, 7) + 1;
}

export function weekdayOnOrBefore(weekday: number, day: number): number {
  return day - modulo(weekdayOf(day) - weekday, 7);
}

export function isoWeekDay(
  year: number,
  week: number,
  weekday: number,
  changeover: number,
): number {
  return weekdayOnOrBefore(1, dayNumber(year, 1, 4, changeover)) + 7 * (week - 1) + weekday - 1;
}

/** A moment as a calendar and a clock show it. */
export class LocalTime {
  readonly dayNumber: number;
  readonly secondOfDay: number;
  readonly year: number;
  readonly month: number;
  readonly day: number;

  /** @param seconds - Since the start of 1970 in the same zone. */
  constructor(
    readonly seconds: number,
    private readonly changeover: number,
  ) {
    this.dayNumber = floor(seconds / DAY) + EPOCH_DAY;
    this.secondOfDay = modulo(seconds, DAY);
    let days = this.dayNumber - 1721118;
    if (this.dayNumber >= changeover) {
      const centuries = floor((4 * (days - 2) + 3) / 146097);
      days += centuries - floor(centuries / 4) - 2;
    }
    const years = floor((4 * days + 3) / 1461);
    const sinceMarch = days - floor(years * 365.25);
    const months = floor((5 * sinceMarch + 2) / 153);
    this.day = sinceMarch - floor((153 * months + 2) / 5) + 1;
    this.month = ((months + 2) % 12) + 1;
    this.year = years + (months >= 10 ? 1 : 0);
  }

  get weekday(): number {
    return weekdayOf(this.dayNumber);
  }

  /** Days that the change of calendars skipped are counted too. */
  get dayOfYear(): number {
    const calendar = this.dayNumber >= this.changeover ? -Infinity : Infinity;
    return this.dayNumber - dayNumber(this.year, 1, 0, calendar);
  }

  get isoYear(): number {
    const started = (year: number) => isoWeekDay(year, 1, 1, this.changeover) <= this.dayNumber;
    return this.year + (started(this.year + 1) ? 1 : started(this.year) ? 0 : -1);
  }

  get isoWeek(): number {
    return floor((this.dayNumber - isoWeekDay(this.isoYear, 1, 1, this.changeover)) / 7) + 1;
  }
}

export function secondsAt(day: number, secondOfDay: number): number {
  return (day - EPOCH_DAY) * DAY + secondOfDay;
}
