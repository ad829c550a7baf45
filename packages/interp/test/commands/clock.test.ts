import { createInterp } from "@tclts/interp";
import { nodeHost } from "@tclts/interp/node";
import { describe, expect, it } from "vitest";
import { scriptTest } from "../support/scripts.ts";

/** Tuesday 14 November 2023, 22:13:20 UTC. */
const BASE = 1700000000;
const STAMP = "%Y-%m-%d %T";

const tcl = createInterp();
const clock = (...args: (string | number)[]) => String(tcl.call("clock", ...args));
const show = (time: string, zone = ":UTC") =>
  clock("format", time, "-timezone", zone, "-format", STAMP);

describe("clock format", () => {
  it.each([
    ["%a %A %b %B", "Tue Tuesday Nov November"],
    ["%c|%x|%r", "Tue Nov 14 22:13:20 2023|11/14/2023|10:13:20 pm"],
    ["%j %J %U %W %V %G %u", "318 2460263 46 46 46 2023 2"],
    ["%s %z %Z %% %q", "1700000000 +0000 GMT % %q"],
  ])("shows %s", (format, expected) => {
    expect(clock("format", BASE, "-gmt", 1, "-format", format)).toBe(expected);
  });

  it.each([
    ["+01:30:15", "23:43:35 +013015 +01:30:15"],
    ["EST5EDT", "17:13:20 -0500 EST"],
    ["AEST-10AEDT,M10.1.0,M4.1.0/3", "09:13:20 +1100 AEDT"],
    [":Europe/Berlin", "23:13:20 +0100 CET"],
    ["America/Sao_Paulo", "19:13:20 -0300 -03"],
    ["Asia/Kolkata", "03:43:20 +0530 IST"],
  ])("knows the zone %s, with or without zoneinfo files", (zone, expected) => {
    for (const interp of [tcl, createInterp({ host: nodeHost() })]) {
      expect(
        String(interp.call("clock", "format", BASE, "-timezone", zone, "-format", "%T %z %Z")),
      ).toBe(expected);
    }
  });

  scriptTest(
    "follows TZ as it changes",
    "lmap env(TZ) {UTC0 JST-9} {clock format 0 -format %H}",
    "00 09",
  );
  scriptTest("refuses a zone that is a path", "clock format 0 -timezone :../x", {
    error: 'time zone ":../x" not found',
    errorCode: "CLOCK badTimeZone :../x",
  });
  scriptTest(
    "changes calendars when the locale did",
    "lmap l {{} en} {clock format -6857222401 -gmt 1 -locale $l -format %D}",
    "09/13/1752 09/02/1752",
  );
  scriptTest(
    "speaks other languages",
    `clock format ${BASE} -gmt 1 -locale de -format {%A %x}`,
    "Dienstag 14.11.2023",
  );
  scriptTest(
    "takes a locale from msgcat",
    `package require msgcat
     namespace eval ::tcl::clock {::msgcat::mcset xx DATE_FORMAT {day %j}}
     clock format 0 -gmt 1 -locale xx_YY -format %x`,
    "day 001",
  );
  scriptTest(
    "stops at a locale that goes in circles",
    `package require msgcat
     namespace eval ::tcl::clock {::msgcat::mcset xx DATE_FORMAT %x%x}
     clock format 0 -locale xx -format %x`,
    { error: "the locale's format for %x never ends" },
  );
});

describe("clock scan with a format", () => {
  it.each([
    [" 2020-3-4  ", "%Y-%m-%d", "2020-03-04 00:00:00"],
    ["2020-02-31", "%Y-%m-%d", "2020-03-02 00:00:00"],
    ["sept 4", "%b %d", "2023-09-04 00:00:00"],
    ["12 am", "%I %p", "2023-11-14 00:00:00"],
    ["0", "%w", "2023-11-19 00:00:00"],
    ["5 +01:00", "%H %z", "2023-11-14 04:00:00"],
    ["2020", "%Y", "2023-11-14 00:00:00"],
  ])("reads %j as %s", (text, format, expected) => {
    expect(show(clock("scan", text, "-format", format, "-base", BASE, "-gmt", 1))).toBe(expected);
  });

  scriptTest("refuses what does not fit", "clock scan 20-03-04 -format %Y-%m-%d", {
    error: "input string does not match supplied format",
    errorCode: "CLOCK badInputString",
  });

  it("settles skipped and repeated times as tclsh does", () => {
    const berlin = (text: string) =>
      show(clock("scan", text, "-format", STAMP, "-timezone", ":Europe/Berlin"));
    expect(berlin("2023-03-26 02:30:00")).toBe("2023-03-26 00:30:00");
    expect(berlin("2023-10-29 02:30:00")).toBe("2023-10-29 01:30:00");
  });
});

describe("free-form clock scan", () => {
  it.each([
    ["now", "2023-11-14 22:13:20"],
    ["12:00 tomorrow", "2023-11-15 12:00:00"],
    ["last monday", "2023-11-13 00:00:00"],
    ["next november", "2024-11-14 00:00:00"],
    ["1/31/2020 1 month", "2020-02-29 00:00:00"],
    ["3 mins 2 secs", "2023-11-14 22:16:22"],
    ["Tue, 14 Nov 2021 22:13:20 -0130 (CET)", "2021-11-14 23:43:20"],
    ["Tue Nov 14 22:13:20 GMT 2021", "2021-11-14 22:13:20"],
    ["2021-11-14T22:13:20Z", "2021-11-14 22:13:20"],
  ])("reads %j", (text, expected) => {
    expect(show(clock("scan", text, "-base", BASE, "-gmt", 1))).toBe(expected);
  });

  it.each([
    ["5 january 10:00", "syntax error (characters 12-12)"],
    ["10:00 11:00", "more than one time of day in string"],
  ])("refuses %j", (text, reason) => {
    expect(() => clock("scan", text)).toThrow(
      `unable to convert date-time string "${text}": ${reason}`,
    );
  });
});

describe("clock add", () => {
  const zone = ":America/New_York";
  const add = (from: string, ...steps: (string | number)[]) =>
    show(clock("add", clock("scan", from, "-timezone", zone), ...steps, "-timezone", zone), zone);

  it("keeps the time of day for days, but not for hours", () => {
    expect(add("2023-03-11 12:00", 1, "day")).toBe("2023-03-12 12:00:00");
    expect(add("2023-03-11 12:00", 24, "hours")).toBe("2023-03-12 13:00:00");
  });

  it("stops at the end of a short month, step by step", () => {
    expect(add("2024-01-31", 1, "month", 1, "month")).toBe("2024-03-29 00:00:00");
  });
});

scriptTest("time runs its script as often as asked", "time {incr n} 3; set n", "3");
