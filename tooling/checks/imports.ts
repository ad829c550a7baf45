import { ROOT } from "../shared/paths.ts";
import { findImportFaults } from "./import-rules.ts";

const faults = findImportFaults(ROOT);
for (const fault of faults) console.error(fault);
if (faults.length > 0) process.exitCode = 1;
