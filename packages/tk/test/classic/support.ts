import { RecordingDisplay, startTk, type TestApp } from "../support/tk.ts";

export const SHIFT = 1;
export const CONTROL = 4;
export const ALT = 8;

/** Runs a script in a new application whose main window has the focus, for a test to act on. */
export async function show(script: string): Promise<TestApp & { user: RecordingDisplay }> {
  const user = new RecordingDisplay();
  const app = startTk(user);
  await app.run("set log {}; focus -force .");
  await app.run(script);
  return { ...app, user };
}
