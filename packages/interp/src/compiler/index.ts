import type { Compiler } from "../runtime/tiers.ts";
import { listing } from "./listing.ts";
import { compiledEach, compiledScript, compiledWhile, prepareProcedure } from "./tiering.ts";

/** The tier that turns hot code into JavaScript. */
export const compiler: Compiler = {
  procedure: prepareProcedure,
  script: compiledScript,
  whileLoop: compiledWhile,
  eachLoop: compiledEach,
  listing,
};
