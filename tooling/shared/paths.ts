import { join } from "node:path";
import { fileURLToPath } from "node:url";

/** The root of the repository. */
export const ROOT = fileURLToPath(new URL("../..", import.meta.url));

/** The built `tclts` command. */
export const COMMAND = join(ROOT, "apps/cli/dist/tclts.cjs");
