// What each locale says about dates, under the keys that scripts use to define locales with msgcat.
import { pad } from "./zone.ts";

export type LocaleData = Record<string, string | number | string[]>;

export const MONTHS =
  "January February March April May June July August September October November December";
export const WEEKDAYS = "Sunday Monday Tuesday Wednesday Thursday Friday Saturday";

/** The first Gregorian day where that was not 15 October 1582, by language. */
const CHANGEOVERS: Readonly<Record<string, number>> = {
  da: 2342032,
  el: 2423480,
  en: 2361222,
  fr: 2299227,
  hu: 2301004,
  nb: 2342032,
  nl: 2342165,
  nn: 2342032,
  no: 2342032,
  ro: 2422063,
  ru: 2421639,
  sv: 2361390,
};

const JAPANESE: LocaleData = {
  LOCALE_DATE_FORMAT: "%EY年%m月%d日",
  LOCALE_TIME_FORMAT: "%H時%M分%S秒",
  LOCALE_DATE_TIME_FORMAT: "%Ex (%a) %EX %z",
  TIME_FORMAT_12: "%P %I:%M:%S",
  LOCALE_ERAS:
    "{-9e18 西暦 0} {-3061011600 明治 1867} {-1812186000 大正 1911} {-1357635600 昭和 1925} " +
    "{600220800 平成 1988} {1556668800 令和 2018}",
};

function rootData(): LocaleData {
  const abbreviate = (names: string): string => names.replace(/(\w{3})\w*/g, "$1");
  return {
    AM: "am",
    PM: "pm",
    BCE: "B.C.E.",
    CE: "C.E.",
    DAYS_OF_WEEK_ABBREV: abbreviate(WEEKDAYS),
    DAYS_OF_WEEK_FULL: WEEKDAYS,
    MONTHS_ABBREV: abbreviate(MONTHS),
    MONTHS_FULL: MONTHS,
    DATE_FORMAT: "%m/%d/%Y",
    DATE_TIME_FORMAT: "%a %b %e %H:%M:%S %Y",
    TIME_FORMAT: "%H:%M:%S",
    TIME_FORMAT_12: "%I:%M:%S %P",
    TIME_FORMAT_24: "%H:%M",
    TIME_FORMAT_24_SECS: "%H:%M:%S",
    LOCALE_DATE_FORMAT: "%m/%d/%Y",
    LOCALE_DATE_TIME_FORMAT: "%a %b %e %H:%M:%S %Y",
    LOCALE_TIME_FORMAT: "%H:%M:%S",
    LOCALE_YEAR_FORMAT: "%EC%Ey",
    LOCALE_ERAS: "",
    LOCALE_NUMERALS: Array.from({ length: 100 }, (_, number) => pad(number)),
    GREGORIAN_CHANGE_DATE: 2299161,
  };
}

function intlData(tag: string): LocaleData {
  const formatter = (options: Intl.DateTimeFormatOptions) =>
    new Intl.DateTimeFormat(tag, {
      timeZone: "UTC",
      calendar: "gregory",
      numberingSystem: "latn",
      ...options,
    });
  // 2023 began on a Sunday.
  const names = (field: "month" | "weekday", style: "short" | "long"): string[] => {
    const { format } = formatter({ [field]: style });
    const date = (index: number) =>
      field === "month" ? Date.UTC(2023, index) : Date.UTC(2023, 0, index + 1);
    return Array.from({ length: field === "month" ? 12 : 7 }, (_, index) => format(date(index)));
  };
  const part = (type: string, options: Intl.DateTimeFormatOptions, date: number): string =>
    formatter(options)
      .formatToParts(date)
      .find((found) => found.type === type)?.value ?? "";
  const spelled = /^(fr|es|it|nl|nb)(-(fr|es|it|nl|no))?$/.test(tag);
  const groups: Record<string, string> = {
    year: "%Y",
    month: spelled ? "%B" : "%m",
    day: spelled ? "%e" : "%d",
  };
  const date = formatter({ year: "numeric", month: spelled ? "long" : "2-digit", day: "2-digit" })
    .formatToParts(0)
    .map(({ type, value }) => groups[type] ?? value);
  const formats = { DATE_FORMAT: date.join(""), DATE_TIME_FORMAT: "%x %X %z" };
  if (tag.startsWith("en")) return formats;
  const hours = { hour: "numeric", hour12: true } as const;
  return {
    ...formats,
    AM: part("dayPeriod", hours, 0).toLowerCase(),
    PM: part("dayPeriod", hours, 5e7).toLowerCase(),
    BCE: part("era", { era: "short" }, -1e14),
    CE: part("era", { era: "short" }, 0),
    DAYS_OF_WEEK_ABBREV: names("weekday", "short"),
    DAYS_OF_WEEK_FULL: names("weekday", "long"),
    MONTHS_ABBREV: names("month", "short"),
    MONTHS_FULL: names("month", "long"),
  };
}

/** The data for a locale named as msgcat names it. English is built in; the rest comes from Intl. */
export function localeData(name: string): LocaleData {
  const data = rootData();
  const [, language, country] = /^([a-z]{2,3})(?:_([a-z]{2}))?(?:_|$)/.exec(name) ?? [];
  if (!language) return data;
  data.GREGORIAN_CHANGE_DATE = CHANGEOVERS[language] ?? data.GREGORIAN_CHANGE_DATE;
  const tag = country ? `${language}-${country}` : language;
  if (/^en(-us)?$/.test(tag) || Intl.DateTimeFormat.supportedLocalesOf(tag).length === 0)
    return data;
  return { ...data, ...intlData(tag), ...(language === "ja" && JAPANESE) };
}
