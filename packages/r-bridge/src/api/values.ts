// The functions that need no interpreter.
export { deferred, sequence, withFields } from "../callbacks/callback.ts";
export { isTclObj } from "../values/object.ts";
export { asCharacter, asDouble, asInteger, asLogical, asRaw } from "../values/reading.ts";
export { asTclObj } from "../values/writing.ts";
export { isTkwin } from "../windows/window.ts";
