import { ROOT } from "../shared/paths.ts";
import { findImportFaults } from "./import-rules.ts";
import { LAYERS } from "./layers.ts";

const faults = findImportFaults(ROOT, LAYERS);
for (const fault of faults) console.error(fault);
if (faults.length > 0) process.exitCode = 1;
