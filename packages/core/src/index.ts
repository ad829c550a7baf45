export { asBytes, TclBytes } from "./bytes.ts";
export { asDict, asList, toList } from "./collections.ts";
export { type Convertible, fromJs, type Shape, type Shaped, toJs } from "./convert.ts";
export { TclDict } from "./dict.ts";
export { TclError } from "./error.ts";
export { globMatch } from "./glob.ts";
export { kindOf, type ValueKind } from "./kind.ts";
export { TclList } from "./list.ts";
export {
  asBoolean,
  asDouble,
  asInt,
  asInteger,
  double,
  integer,
  type Numeric,
  TclDouble,
  toBoolean,
  toInteger,
  toNumeric,
} from "./number.ts";
export { asIndex, toIndex } from "./position.ts";
export { formatList, parseList, quoteElement } from "./quoting.ts";
export { asString, formatDouble, TclObject, type Value } from "./value.ts";
