/** One version of an interface. */
export interface InterfaceId {
  readonly name: string;
  /** Integers joined by dots, such as `1.10`. */
  readonly version: string;
}

export const isVersion = (text: string): boolean => /^\d+(\.\d+)*$/.test(text);

export const fullName = ({ name, version }: InterfaceId): string => `${name}-${version}`;

/** Reads `stack-1.0`. Text that does not end in a version gives `undefined`. */
export function parseFullName(text: string): InterfaceId | undefined {
  const hyphen = text.lastIndexOf("-");
  const version = text.slice(hyphen + 1);
  return hyphen > 0 && isVersion(version) ? { name: text.slice(0, hyphen), version } : undefined;
}

/** Compares part by part as numbers, so 1.10 comes after 1.9. */
export function compareVersions(a: string, b: string): number {
  const [left, right] = [a, b].map((version) => version.split(".").map(Number));
  for (let i = 0; i < Math.max(left.length, right.length); i++) {
    const difference = (left[i] ?? 0) - (right[i] ?? 0);
    if (difference !== 0) return difference;
  }
  return 0;
}

/** Tcl's rule for packages: a later version stands in for an earlier one of the same major number. */
export function satisfies(offered: string, wanted: string): boolean {
  return (
    isVersion(offered) &&
    Number.parseInt(offered, 10) === Number.parseInt(wanted, 10) &&
    compareVersions(offered, wanted) >= 0
  );
}
