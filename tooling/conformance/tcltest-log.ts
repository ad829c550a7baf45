export interface Failure {
  readonly name: string;
  /** tcltest's account of the failure: body, result and expected result. */
  readonly details: string;
}

export interface LogSummary {
  readonly passed: number;
  readonly failures: readonly Failure[];
  /** Whether the file reached tcltest's closing line of totals. */
  readonly finished: boolean;
  readonly lastStarted: string | undefined;
  /** What was printed after the last test that started. */
  readonly tail: string;
}

const TOTALS = /\tTotal\t\d+\tPassed\t(\d+)\tSkipped\t\d+\tFailed\t\d+\s*$/;

/** Reads the output of a test file run with tcltest's verbosity `body error pass start`. */
export function summarizeLog(log: string): LogSummary {
  const lines = log.split("\n");
  const failures: Failure[] = [];
  let counted = 0;
  let total: number | undefined;
  let lastStarted: string | undefined;
  let startLine = -1;
  lines.forEach((line, index) => {
    const started = /---- (.*) start$/.exec(line);
    if (started) {
      lastStarted = started[1];
      startLine = index;
      total = undefined;
    } else if (/\+\+\+\+ .* PASSED$/.test(line)) {
      counted++;
    } else if (line === `==== ${lastStarted} FAILED`) {
      const details = lines.slice(startLine + 1, index).join("\n");
      failures.push({ name: String(lastStarted), details: details.trim() });
    } else {
      const totals = TOTALS.exec(line);
      if (totals) total = Number(totals[1]);
    }
  });
  return {
    passed: total ?? counted,
    failures,
    finished: total !== undefined,
    lastStarted,
    tail: lines
      .slice(startLine + 1)
      .join("\n")
      .trim(),
  };
}
