const MAKERS = [
  (a: unknown) => [a],
  (a: unknown, b: unknown) => [a, b],
  (a: unknown, b: unknown, c: unknown) => [a, b, c],
  (a: unknown, b: unknown, c: unknown, d: unknown) => [a, b, c, d],
];

let primed = false;

/**
 * Functions that make arrays of one to four values. V8 stores an array literal that has only ever
 * held numbers unboxed, and converts it, slowly, each time it reaches code that has seen other arrays.
 * These literals have held text, so they give the general kind from the start.
 */
export function arrayMakers(): readonly ((...values: never[]) => unknown[])[] {
  for (let round = 0; !primed && round < 50; round++)
    for (const make of MAKERS) make("", "", "", "");
  primed = true;
  return MAKERS;
}
