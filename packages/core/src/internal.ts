// Shared with @tclts/interp, which is released in step with this package. Not a public API.
export { type Budget, budget, hasBudget, spendOnBytes, withBudget } from "./budget.ts";
export { byteLength } from "./byte-length.ts";
export { nestedDict, nestedList, spendOnElements } from "./collections.ts";
export { unite } from "./copies.ts";
export { isSpace, readBackslash } from "./escapes.ts";
export { foldCase } from "./glob.ts";
export { asKey, type Key } from "./key.ts";
export { checkListLength } from "./list.ts";
export { looksLikeBadOctal, spendOnInteger } from "./number.ts";
export { ListSyntaxError } from "./quoting.ts";
export { TextCache } from "./text-cache.ts";
export { TclText } from "./value.ts";
