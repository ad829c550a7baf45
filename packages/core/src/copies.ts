// npm may install a package twice, and its ES module and its CommonJS are two copies as well. What
// passes between copies is tied together here. None of it is the state of any interpreter.

const KEY = Symbol.for("tclts.copies");

/** What the first copy to be loaded gave under this name. Its shape may never change. */
export function common<Thing>(name: string, own: Thing): Thing {
  const things: Map<string, unknown> = Reflect.get(globalThis, KEY) ?? new Map();
  // This does nothing where the global object is frozen, and copies then stay apart.
  Reflect.defineProperty(globalThis, KEY, { value: things });
  if (!things.has(name)) things.set(name, own);
  return things.get(name) as Thing;
}

type Class = abstract new (...args: never[]) => object;

/**
 * Makes `instanceof` hold between all copies of a class, whose fields may then never change.
 * The first copy is left as it is, so a program that has only one pays nothing.
 */
export function unite(name: string, own: Class): void {
  const first = common(name, own);
  if (first === own) return;
  Object.setPrototypeOf(own.prototype, first.prototype);
  const ordinary = Function.prototype[Symbol.hasInstance];
  Object.defineProperty(own, Symbol.hasInstance, {
    // Subclasses inherit this.
    value(this: Class, value: unknown): boolean {
      return ordinary.call(this === own ? first : this, value);
    },
  });
}
