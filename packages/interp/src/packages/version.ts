import { asString, type Value } from "@tclts/core";
import { TextCache } from "@tclts/core/internal";
import { tclError } from "../runtime/unwinding.ts";

export function isVersion(text: string): boolean {
  return /^\d+(\.\d+)*([ab]\d+(\.\d+)*)?$/.test(text);
}

export function asVersion(value: Value): string {
  const text = asString(value);
  if (isVersion(text)) return text;
  throw tclError(`expected version number but got "${text}"`, "TCL", "VALUE", "VERSION");
}

/** Reads `min`, `min-` or `min-max`. */
export function asRequirement(value: Value): string {
  const text = asString(value);
  if (isVersion(text)) return text;
  const [min, max, ...more] = text.split("-");
  if (more.length > 0) {
    const message = `expected versionMin-versionMax but got "${text}"`;
    throw tclError(message, "TCL", "VALUE", "VERSIONRANGE");
  }
  asVersion(min);
  if (max) asVersion(max);
  return text;
}

type Part = number | bigint;

// An index of packages asks about the same few versions hundreds of times.
const knownParts = new TextCache<Part[]>();

const toPart = (digits: string): Part => (digits.length > 15 ? BigInt(digits) : Number(digits));

/** Alpha and beta marks count as parts below zero. */
function partsOf(version: string): Part[] {
  return (
    knownParts.get(version) ??
    knownParts.set(
      version,
      version.replace("a", ".-2.").replace("b", ".-1.").split(".").map(toPart),
    )
  );
}

/** @param after - What follows the parts of `right`, before the zeros. */
function compareParts(left: Part[], right: Part[], after = 0): number {
  for (let index = 0; index < left.length || index <= right.length; index++) {
    const a = index < left.length ? left[index] : 0;
    const b = index < right.length ? right[index] : index === right.length ? after : 0;
    if (a < b) return -1;
    if (a > b) return 1;
  }
  return 0;
}

export function compareVersions(left: string, right: string): number {
  return left === right ? 0 : compareParts(partsOf(left), partsOf(right));
}

/** Whether a version meets any of the requirements, or there are none. */
export function satisfies(version: string, requirements: readonly string[]): boolean {
  return requirements.length === 0 || requirements.some((each) => meets(version, each));
}

function meets(version: string, requirement: string): boolean {
  const parts = partsOf(version);
  // A bound starts at its first alpha release.
  const reaches = (bound: string): boolean => compareParts(parts, partsOf(bound), -2) >= 0;
  const dash = requirement.indexOf("-");
  if (dash < 0) return reaches(requirement) && !(parts[0] > partsOf(requirement)[0]);
  const min = requirement.slice(0, dash);
  const max = requirement.slice(dash + 1);
  if (max && compareVersions(min, max) === 0) return compareVersions(version, min) === 0;
  return reaches(min) && !(max && reaches(max));
}

/** Requirements as messages show them, each after a space. */
export function describeRequirements(requirements: readonly string[]): string {
  return requirements.map((text) => ` ${text.replace(/^(.+)-\1$/, "exactly $1")}`).join("");
}
