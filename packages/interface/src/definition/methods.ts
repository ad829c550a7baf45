import type { ValueType } from "./value-types.ts";

type AnyType = ValueType<unknown>;

/** What a method takes and returns. It gives the TypeScript type and the conversions for Tcl. */
export interface MethodSignature {
  readonly params?: readonly AnyType[];
  /** Parameters that may be left out, after the required ones. */
  readonly optional?: readonly AnyType[];
  /** The type of any number of further arguments. */
  readonly rest?: AnyType;
  /** Without it, the method's result means nothing and is dropped. */
  readonly returns?: AnyType;
  /** The arguments as Tcl's `wrong # args` shows them, such as `sql ?params?`. */
  readonly usage?: string;
}

export type Methods = Readonly<Record<string, MethodSignature>>;

type ValueOf<T> = T extends ValueType<infer V> ? V : never;
type ValuesOf<T extends readonly unknown[]> = { -readonly [I in keyof T]: ValueOf<T[I]> };
type Field<S, Key extends string> =
  S extends Record<Key, infer T extends readonly unknown[]> ? T : [];

type ArgumentsOf<S> = [
  ...ValuesOf<Field<S, "params">>,
  ...Partial<ValuesOf<Field<S, "optional">>>,
  ...(S extends { rest: infer T } ? ValueOf<T>[] : []),
];

// biome-ignore lint/suspicious/noConfusingVoidType: this is used as a return type
type ResultOf<S> = S extends { returns: infer T } ? ValueOf<T> : void;

/** An object with these methods, each of which may answer at once or with a promise. */
export type ObjectWith<M extends Methods> = {
  [Name in keyof M]: (
    ...args: ArgumentsOf<M[Name]>
  ) => ResultOf<M[Name]> | Promise<ResultOf<M[Name]>>;
};

/** An object whose methods all return promises, because it may live in another language. */
export type AsyncObjectWith<M extends Methods> = {
  [Name in keyof M]: (...args: ArgumentsOf<M[Name]>) => Promise<ResultOf<M[Name]>>;
};

/** The type of a method's argument number `index`, if it takes that many. */
export function argumentType(signature: MethodSignature, index: number): AnyType | undefined {
  const { params = [], optional = [], rest } = signature;
  return params[index] ?? optional[index - params.length] ?? rest;
}

/** Builds an object whose every method goes through `call`. */
export function forwardMethods<M extends Methods>(
  methods: M,
  call: (name: string, args: unknown[]) => Promise<unknown>,
): AsyncObjectWith<M> {
  const entries = Object.keys(methods).map((name) => [
    name,
    (...args: unknown[]) => call(name, args),
  ]);
  return Object.fromEntries(entries);
}

/** Calls a method of a JavaScript object. */
export function callMethod(object: object, name: string, args: readonly unknown[]): unknown {
  const method = Reflect.get(object, name);
  if (typeof method !== "function") throw new TypeError(`the object has no method "${name}"`);
  return Reflect.apply(method, object, args);
}
