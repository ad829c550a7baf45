import { common } from "./copies.ts";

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

/** An extension with its own copy of this package charges the same script. */
const ledger = common<{ current: Budget | undefined; owed: number }>("ledger", {
  current: undefined,
  owed: 0,
});

/** The budget of whichever script is running. It does nothing if that has no limits. */
export const budget: Budget = {
  spend(steps) {
    if (ledger.current === undefined) return;
    ledger.owed += steps;
    if (ledger.owed < BATCH) return;
    const due = Math.floor(ledger.owed);
    ledger.owed = 0;
    ledger.current.spend(due);
  },
  checkSize: (size) => ledger.current?.checkSize(size),
  allocate: (bytes) => ledger.current?.allocate(bytes),
};

/** Whether anybody is counting, for code that would have to work out what it costs. */
export function hasBudget(): boolean {
  return ledger.current !== undefined;
}

/** Counts the making of this many bytes, as by copying. */
export function spendOnBytes(bytes: number): void {
  if (ledger.current === undefined) return;
  budget.spend(bytes / 256);
  ledger.current.allocate(bytes);
}

/** Charges what values do during `work` to `payer`, since they know no interpreter. */
export function withBudget<Result>(payer: Budget | undefined, work: () => Result): Result {
  const outer = ledger.current;
  const owedBefore = ledger.owed;
  ledger.current = payer;
  ledger.owed = 0;
  try {
    return work();
  } finally {
    ledger.current = outer;
    ledger.owed = owedBefore;
  }
}
