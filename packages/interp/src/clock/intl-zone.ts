import { formatOffset, parseOffset, type Zone } from "./zone.ts";

/** Intl gives a zone's abbreviation only in the languages of the places that use it. */
const ABBREVIATING_LOCALES = ["en-US", "en-GB", "en-AU", "en-IN", "en-CA", "en-ZA", "ja-JP"];
const LATEST_DATE = 8.64e15;

/** The zone that Intl knows by a name, or without one the machine's own. */
export function intlZone(timeZone: string | undefined): Zone | undefined {
  const describer = (locale: string, timeZoneName: "short" | "longOffset") => {
    const format = new Intl.DateTimeFormat(locale, { timeZone, timeZoneName });
    return (date: number) =>
      format.formatToParts(date).find(({ type }) => type === "timeZoneName")?.value ?? "";
  };
  let offsetAt: (date: number) => string;
  try {
    offsetAt = describer("en-US", "longOffset");
  } catch {
    return undefined;
  }
  const namers: (typeof offsetAt)[] = [];
  return (utc) => {
    const date = Math.max(-LATEST_DATE, Math.min(LATEST_DATE, 1000 * utc || 0));
    const offset = parseOffset(offsetAt(date).slice(3));
    return {
      offset,
      get name() {
        for (const [index, locale] of ABBREVIATING_LOCALES.entries()) {
          namers[index] ??= describer(locale, "short");
          const name = namers[index](date);
          if (/^[A-Z]+$/.test(name)) return name;
        }
        return formatOffset(offset).replace(/^(...)00$/, "$1");
      },
    };
  };
}
