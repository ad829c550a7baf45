/** The POSIX name of a file system's failure. Anything else, such as a broken limit, is thrown on. */
export function codeOf(error: unknown): string {
  const code = (error as { code?: unknown } | undefined)?.code;
  if (typeof code === "string") return code;
  throw error;
}

/** The result of a file operation, or nothing if it fails. */
export function optional<Result>(work: () => Result): Result | undefined {
  try {
    return work();
  } catch (error) {
    codeOf(error);
    return undefined;
  }
}
