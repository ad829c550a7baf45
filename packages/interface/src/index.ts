export { advertise, interfacesOf, supports } from "./definition/advertise.ts";
export {
  defineInterface,
  type ExpectedError,
  type Implementation,
  type InterfaceDefinition,
  type InterfaceTest,
  type Options,
  type TestContext,
} from "./definition/define.ts";
export type {
  AsyncObjectWith,
  MethodSignature,
  Methods,
  ObjectWith,
} from "./definition/methods.ts";
export { types, type ValueType } from "./definition/value-types.ts";
export { DocError } from "./doc/doc-error.ts";
export type { DocElement, DocNode } from "./doc/element.ts";
export { declaredMethods, missingMethods } from "./doc/methods.ts";
export { type ParseDocOptions, parseDoc } from "./doc/parse.ts";
export { type DocFormat, renderDoc } from "./doc/render.ts";
export { createRegistry, type Registry } from "./registry.ts";
export { formatJUnit } from "./report/junit.ts";
export type { Report, TestResult } from "./report/report.ts";
export { formatTap } from "./report/tap.ts";
export { describeInterface, type TestFramework } from "./testing/describe-interface.ts";
export type { TestSettings } from "./testing/plan.ts";
export { testInterface } from "./testing/test-interface.ts";
export type { InterfaceId } from "./versions.ts";
