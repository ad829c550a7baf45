// V8 11 has one optimising compiler, which inlines so much that it cannot keep up with a program
// whose time is spread over many functions. Such a program runs sooner with less inlining, and a
// small one runs faster with more. Later versions of V8 have a quicker tier in between.

const FLAG = "--max-inlined-bytecode-size-cumulative";
const STOCK_BUDGET = 920;
const THRIFTY_BUDGET = 250;
/** In characters of Tcl. */
const LARGE_PROGRAM = 40_000;

let loaded = 0;
let isThrifty = false;

function setBudget(budget: number): void {
  require("node:v8").setFlagsFromString(`${FLAG}=${budget}`);
}

/** Notes that a file of Tcl is about to run. */
export function noteSource(length: number): void {
  loaded += length;
  if (isThrifty || loaded < LARGE_PROGRAM || !process.versions.v8.startsWith("11.")) return;
  isThrifty = !process.execArgv.some((option) => option.startsWith(FLAG));
  if (isThrifty) setBudget(THRIFTY_BUDGET);
}

/** V8 takes a code cache only under the flags with which it was made. */
export function withStockFlags<Result>(work: () => Result): Result {
  if (isThrifty) setBudget(STOCK_BUDGET);
  try {
    return work();
  } finally {
    if (isThrifty) setBudget(THRIFTY_BUDGET);
  }
}
