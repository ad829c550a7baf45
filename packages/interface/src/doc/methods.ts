import { childrenNamed, type DocElement, textOf } from "./element.ts";

/** The methods that a doc declares: the first `<method>` of each `<command>`, once each. */
export function declaredMethods(doc: DocElement): string[] {
  const methods = new Set<string>();
  const visit = (element: DocElement): void => {
    const [method] = element.name === "command" ? childrenNamed(element, "method") : [];
    if (method) methods.add(textOf(method).trim());
    for (const child of element.children) if (typeof child !== "string") visit(child);
  };
  visit(doc);
  return [...methods];
}

/**
 * The methods that a doc declares and an object lacks. No method is called.
 *
 * @param object - A JavaScript object, or the names of an object's methods.
 */
export function missingMethods(doc: DocElement, object: object | readonly string[]): string[] {
  const has = (name: string): boolean =>
    Array.isArray(object) ? object.includes(name) : typeof Reflect.get(object, name) === "function";
  return declaredMethods(doc).filter((name) => !has(name));
}
