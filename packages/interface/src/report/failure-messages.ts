// Tests in both languages fail with the lines that the original Tcl package prints.

export const unexpectedError = (message: string): string =>
  `test caused an error\nerror is \n${message}\n`;

export const missingError = (result: string): string =>
  `test should cause an error\nresult is \n${result}`;

const RELATIONS = { exact: "should be", match: "should match", regexp: "should match (regexp)" };

export type Comparison = keyof typeof RELATIONS;

export const wrongResult = (result: string, comparison: Comparison, expected: string): string =>
  `error: result is:\n${result}\n${RELATIONS[comparison]}\n${expected}`;
