/** What a script's limits allow. Each method throws if the script has to stop. */
export interface Budget {
  /** Counts work in steps. One is about a command, or a pass over 64 characters; fractions add up. */
  spend(steps: number): void;
  /** To be called before building a value of this many characters or elements. */
  checkSize(size: number): void;
  /** To be called before taking this many bytes at once. */
  allocate(bytes: number): void;
}

/** Small amounts of work are gathered until they come to this many steps. */
const BATCH = 16;

let current: Budget | undefined;
let owed = 0;

/** The budget of whichever script is running. It does nothing if that has no limits. */
export const budget: Budget = {
  spend(steps) {
    if (current === undefined) return;
    owed += steps;
    if (owed < BATCH) return;
    const due = Math.floor(owed);
    owed = 0;
    current.spend(due);
  },
  checkSize: (size) => current?.checkSize(size),
  allocate: (bytes) => current?.allocate(bytes),
};

/** Whether anybody is counting, for code that would have to work out what it costs. */
export function hasBudget(): boolean {
  return current !== undefined;
}

/** Counts the making of this many bytes, as by copying. */
export function spendOnBytes(bytes: number): void {
  if (current === undefined) return;
  budget.spend(bytes / 256);
  current.allocate(bytes);
}

/** Charges what values do during `work` to `payer`, since they know no interpreter. */
export function withBudget<Result>(payer: Budget | undefined, work: () => Result): Result {
  const outer = current;
  const owedBefore = owed;
  current = payer;
  owed = 0;
  try {
    return work();
  } finally {
    current = outer;
    owed = owedBefore;
  }
}
