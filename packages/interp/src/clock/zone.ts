/** A stretch of time during which a zone's clocks keep one offset. */
export interface Period {
  /** Seconds east of Greenwich. */
  readonly offset: number;
  readonly name: string;
}

/** A time zone: gives the period in force at a moment. */
export type Zone = (utc: number) => Period;

export function pad(value: number, width = 2, filler = "0"): string {
  return String(value).padStart(width, filler);
}

/** `+hhmm`, with seconds if there are any. */
export function formatOffset(offset: number): string {
  const size = Math.abs(offset);
  const minutes = `${pad(Math.floor(size / 3600))}${pad(Math.floor(size / 60) % 60)}`;
  return `${offset < 0 ? "-" : "+"}${minutes}${size % 60 ? pad(size % 60) : ""}`;
}

/** The seconds in a signed `hh:mm:ss`, of which minutes, seconds and colons may be missing. */
export function parseOffset(text: string): number {
  const [hours = 0, minutes = 0, seconds = 0] = text.match(/\d\d?/g)?.map(Number) ?? [];
  const size = 3600 * hours + 60 * minutes + seconds;
  return text[0] === "-" ? 0 - size : size;
}

export function fixedZone(offset: number, name = formatOffset(offset)): Zone {
  const period = { offset, name };
  return () => period;
}

/** The moment at which a zone's clocks show a time. One that they skip or repeat settles as in Tcl. */
export function toUtc(zone: Zone, local: number): number {
  const tried: number[] = [];
  let { offset } = zone(local);
  while (!tried.includes(offset)) {
    tried.push(offset);
    offset = zone(local - offset).offset;
  }
  return local - offset;
}
