import { formatList, TclError } from "@tclts/core";

const MESSAGES: Readonly<Record<string, string>> = {
  E2BIG: "argument list too long",
  EACCES: "permission denied",
  EADDRINUSE: "address already in use",
  EADDRNOTAVAIL: "cannot assign requested address",
  EAGAIN: "resource temporarily unavailable",
  EBADF: "bad file number",
  EBUSY: "file busy",
  ECHILD: "no children",
  ECONNABORTED: "software caused connection abort",
  ECONNREFUSED: "connection refused",
  ECONNRESET: "connection reset by peer",
  EDQUOT: "disk quota exceeded",
  EEXIST: "file already exists",
  EFBIG: "file too large",
  EHOSTUNREACH: "host is unreachable",
  EINVAL: "invalid argument",
  EIO: "I/O error",
  EISDIR: "illegal operation on a directory",
  ELOOP: "too many levels of symbolic links",
  EMFILE: "too many open files",
  ENAMETOOLONG: "file name too long",
  ENETUNREACH: "network is unreachable",
  ENODEV: "no such device",
  ENOENT: "no such file or directory",
  ENOEXEC: "exec format error",
  ENOMEM: "not enough memory",
  ENOSPC: "no space left on device",
  ENOTCONN: "socket is not connected",
  ENOTDIR: "not a directory",
  ENOTEMPTY: "directory not empty",
  ENOTSUP: "operation not supported",
  ENXIO: "no such device or address",
  EPERM: "not owner",
  EPIPE: "broken pipe",
  EROFS: "read-only file system",
  ESPIPE: "invalid seek",
  ETIMEDOUT: "connection timed out",
  ETXTBSY: "text file or pseudo-device busy",
  EXDEV: "cross-domain link",
};

/** The POSIX name of what the host threw. Anything that has none is thrown on. */
export function posixCode(thrown: unknown): string {
  const code = (thrown as { code?: unknown } | undefined)?.code;
  if (typeof code === "string" && /^E[A-Z\d_]+$/.test(code) && !code.startsWith("ERR_"))
    return code;
  throw thrown;
}

export function posixMessage(code: string): string {
  return MESSAGES[code] ?? "unknown error";
}

/** An error such as `couldn't open "x": no such file or directory`, with its POSIX `errorCode`. */
export function posixError(context: string, code: string): TclError {
  const reason = posixMessage(code);
  return new TclError(`${context}: ${reason}`, formatList(["POSIX", code, reason]));
}

/** Runs `action`, and turns a failure of the host into a {@link posixError}. */
export function attempt<Result>(context: string, action: () => Result): Result {
  try {
    return action();
  } catch (thrown) {
    throw posixError(context, posixCode(thrown));
  }
}

/** Runs `action`, and gives nothing if the host fails. */
export function optional<Result>(action: () => Result): Result | undefined {
  try {
    return action();
  } catch (thrown) {
    posixCode(thrown);
    return undefined;
  }
}
