import { spawn } from "node:child_process";

const OPENERS: Partial<Record<NodeJS.Platform, string[]>> = {
  darwin: ["open"],
  win32: ["rundll32", "url.dll,FileProtocolHandler"],
};

/** Opens an address in the program that `BROWSER` names, or else the user's browser. */
export function openInBrowser(url: string): Promise<void> {
  const { BROWSER } = process.env;
  const [program, ...words] = BROWSER ? [BROWSER] : (OPENERS[process.platform] ?? ["xdg-open"]);
  return new Promise((resolve, reject) => {
    const child = spawn(program, [...words, url], { stdio: "ignore", detached: true });
    child.on("error", reject);
    child.on("exit", (status) => (status ? reject(new Error(`${program} failed`)) : resolve()));
    child.unref();
  });
}
