import { readFileSync } from "node:fs";
import { optional } from "../../host/posix-error.ts";

/** Among the fields that follow the program's name in Linux's /proc/PID/stat. */
const STATE = 0;
const START_TIME = 19;

/** See `Host.identifyProcess`. */
export function identifyProcess(pid: number): string | undefined {
  if (!Number.isInteger(pid) || pid <= 0) return undefined;
  const status = optional(() => readFileSync(`/proc/${pid}/stat`, "latin1"));
  if (status) {
    const fields = status.slice(status.lastIndexOf(")") + 2).split(" ");
    // A process that has ended stays listed until its parent asks after it.
    return fields[STATE] === "Z" ? undefined : fields[START_TIME];
  }
  try {
    process.kill(pid, 0);
  } catch (error) {
    if ((error as NodeJS.ErrnoException).code === "ESRCH") return undefined;
  }
  return "";
}
