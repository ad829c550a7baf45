import { installTcltk } from "@tclts/webr";
import { WebR, type WebROptions } from "webr";

/** Under Node, webR reads its own files from its folder. No test installs a package. */
export const OFFLINE = { repoUrl: "http://127.0.0.1/none" };

export async function startWebR(options: WebROptions = {}): Promise<WebR> {
  const webR = new WebR({ ...OFFLINE, ...options });
  await installTcltk(webR);
  return webR;
}

/** The console's lines up to one that is `last`. */
export async function readUntil(webR: WebR, last: string): Promise<string[]> {
  const lines: string[] = [];
  while (lines.at(-1) !== last) {
    const { type, data } = await webR.read();
    if (type === "stdout" || type === "stderr") lines.push(data);
  }
  return lines;
}
