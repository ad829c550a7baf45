import { type InterfaceId, satisfies } from "../versions.ts";
import type { InterfaceDefinition, Options } from "./define.ts";
import type { Methods, ObjectWith } from "./methods.ts";

/** An interface as an object advertises it. One defined in Tcl has no method signatures. */
export interface Advertised extends InterfaceId {
  readonly methods?: Methods;
}

// Registered, so that an object made with one copy of this package is understood by another.
const ADVERTISED = Symbol.for("tclts.interface.advertised");

export function advertisedBy(object: object): readonly Advertised[] {
  return Reflect.get(object, ADVERTISED) ?? [];
}

/**
 * Marks `object` as supporting an interface and returns it. A class's prototype may be marked too.
 * An object advertises one version of each interface: the one given last.
 *
 * @param supported - A definition, or the name and version of an interface defined in Tcl.
 */
export function advertise<M extends Methods, O extends Options, T extends ObjectWith<M>>(
  object: T,
  supported: InterfaceDefinition<M, O>,
): T;
export function advertise<T extends object>(
  object: T,
  supported: InterfaceId & { methods?: never },
): T;
export function advertise<T extends object>(object: T, { name, version, methods }: Advertised): T {
  const others = advertisedBy(object).filter((other) => other.name !== name);
  const value = [...others, { name, version, methods }];
  return Object.defineProperty(object, ADVERTISED, { value, configurable: true });
}

/** The interfaces that `object` advertises. */
export function interfacesOf(object: object): InterfaceId[] {
  return advertisedBy(object).map(({ name, version }) => ({ name, version }));
}

/**
 * Whether `value` advertises an interface, in the version wanted or a later one with the same
 * major number. A bare name accepts any version. No test is run.
 */
export function supports<M extends Methods, O extends Options>(
  value: unknown,
  wanted: InterfaceDefinition<M, O>,
): value is ObjectWith<M>;
export function supports(value: unknown, wanted: InterfaceId | string): boolean;
export function supports(value: unknown, wanted: InterfaceId | string): boolean {
  return advertisedBy(Object(value)).some(({ name, version }) =>
    typeof wanted === "string"
      ? name === wanted
      : name === wanted.name && satisfies(version, wanted.version),
  );
}
