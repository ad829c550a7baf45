export interface TestResult {
  readonly name: string;
  readonly status: "passed" | "failed" | "skipped";
  /** Why the test failed or was skipped; empty if it passed. */
  readonly message: string;
  readonly milliseconds: number;
}

/** The outcome of testing one object against one version of an interface. */
export interface Report {
  readonly name: string;
  readonly version: string;
  readonly results: readonly TestResult[];
  readonly passed: number;
  readonly failed: number;
  readonly skipped: number;
}

export function createReport(
  name: string,
  version: string,
  results: readonly TestResult[],
): Report {
  const count = (status: TestResult["status"]): number =>
    results.filter((result) => result.status === status).length;
  return {
    name,
    version,
    results,
    passed: count("passed"),
    failed: count("failed"),
    skipped: count("skipped"),
  };
}
