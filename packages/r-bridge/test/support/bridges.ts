import { createInterp, type InterpOptions } from "@tclts/interp";
import { type Bridge, createBridge } from "@tclts/r-bridge";
import { installTk } from "@tclts/tk";
import { onTestFinished } from "vitest";

/** A bridge to an interpreter that lasts for one test. */
export function newBridge(options: InterpOptions & { tk?: boolean } = {}): Bridge {
  const interp = createInterp(options);
  if (options.tk) installTk(interp);
  onTestFinished(() => interp.dispose());
  return createBridge(interp);
}

export const pause = (milliseconds = 0): Promise<void> =>
  new Promise((resolve) => setTimeout(resolve, milliseconds));
