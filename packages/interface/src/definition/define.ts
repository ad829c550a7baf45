import { type InterfaceId, isVersion } from "../versions.ts";
import type { AsyncObjectWith, Methods, ObjectWith } from "./methods.ts";

/** Options and their values. From Tcl, each is given as `-name value`. */
export type Options = Readonly<Record<string, string | number | boolean>>;

export interface TestContext<O extends Options = Options> {
  /** The defaults, overridden by what the caller gave. */
  readonly options: O;
  /** How the object is reached. Values that pass through Tcl keep their text, not their type. */
  readonly language: "javascript" | "tcl";
}

/** An error that a test expects. `{}` accepts any. */
export interface ExpectedError {
  /** The whole message, or a pattern to find in it. */
  readonly message?: string | RegExp;
  /** The first words of the error's `errorCode`, which in Tcl is `-errorcode`. */
  readonly errorCode?: readonly string[];
}

/** A test passes if `run` does not throw and its result equals `returns`, where that is given. */
export interface InterfaceTest<M extends Methods = Methods, O extends Options = Options> {
  readonly name: string;
  run(object: AsyncObjectWith<M>, context: TestContext<O>): unknown;
  /** Compared by content: arrays, plain objects, maps and bytes are looked into. */
  readonly returns?: unknown;
  /** Makes the test pass only if `run` throws such an error. */
  readonly throws?: ExpectedError;
  /** Gives the reason to skip the test, or `false` to run it. */
  skip?(
    object: AsyncObjectWith<M>,
    context: TestContext<O>,
  ): string | false | Promise<string | false>;
}

/** A versioned contract: methods, their documentation, and tests that an object must pass. */
export interface InterfaceDefinition<M extends Methods = Methods, O extends Options = Options>
  extends InterfaceId {
  /** The documentation, as TMML. */
  readonly doc: string;
  readonly methods: M;
  /** The options that the tests take, with their defaults. */
  readonly options?: O;
  /** Runs before each test. */
  setUp?(object: AsyncObjectWith<M>, context: TestContext<O>): unknown;
  /** Runs after each test that was not skipped, even one that failed. */
  tearDown?(object: AsyncObjectWith<M>, context: TestContext<O>): unknown;
  readonly tests: readonly InterfaceTest<M, O>[];
}

/** The type of the objects that implement a definition: `Implementation<typeof stackInterface>`. */
export type Implementation<D extends { readonly methods: Methods }> = ObjectWith<D["methods"]>;

/** Defaults are written as literals, but an option takes any value of its default's type. */
type Widened<O> = {
  readonly [Name in keyof O]: O[Name] extends string
    ? string
    : O[Name] extends number
      ? number
      : boolean;
};

/**
 * Checks a definition and returns it, with the object's type inferred from `methods`.
 *
 * @throws TypeError if the name, the version or a method's name cannot be used.
 */
export function defineInterface<const M extends Methods, O extends Options = Record<never, never>>(
  definition: InterfaceDefinition<M, O>,
): InterfaceDefinition<M, Widened<O>> {
  const { name, version, methods, tests } = definition;
  // The name becomes part of a Tcl command's name.
  if (typeof name !== "string" || !/^[\p{L}\p{N}_][\p{L}\p{N}_.-]*$/u.test(name)) {
    throw new TypeError(`bad interface name "${name}": use letters, digits, "_", "." and "-"`);
  }
  if (typeof version !== "string" || !isVersion(version)) {
    throw new TypeError(
      `bad version "${version}": must be text of integers joined by dots, such as "1.0"`,
    );
  }
  if (typeof methods !== "object" || !Array.isArray(tests)) {
    throw new TypeError(`interface "${name}" needs an object of methods and an array of tests`);
  }
  // Tcl objects advertise through "interface", and `await` would call a method named "then".
  for (const reserved of ["interface", "then"]) {
    if (Object.hasOwn(methods, reserved))
      throw new TypeError(`the method name "${reserved}" is reserved`);
  }
  return definition as InterfaceDefinition<M, Widened<O> & O>;
}
