// Numbers as scales and spinboxes show them.
import { asString, double } from "@tclts/core";
import type { Application } from "../core/application.ts";

export const clamp = (value: number, least: number, most: number): number =>
  Math.max(least, Math.min(value, most));

/** The power of ten of a number's first digit. */
export const magnitude = (value: number): number => Math.floor(Math.log10(Math.abs(value) || 1));

/** The shorter of a fixed and an exponential format for so many digits of numbers up to `largest`. */
export function formatForDigits(largest: number, significant: number): string {
  const first = magnitude(largest);
  const digits = Math.max(1, significant);
  const decimals = Math.max(0, digits - first - 1);
  const fixedLength = (first < 0 ? 1 : first) + (decimals && decimals + 1);
  const exponentialLength = digits + (digits > 1 ? 5 : 4);
  return fixedLength <= exponentialLength ? `%.${decimals}f` : `%.${digits - 1}e`;
}

export function formatNumber(app: Application, format: string, value: number): string {
  return asString(app.call("::format", format, double(value)));
}
