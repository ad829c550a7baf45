import { installTcltk } from "@tclts/webr";
import { WebR, type WebROptions } from "webr";

/** Under Node, webR reads its own files from its folder. No test installs a package. */
export const OFFLINE = { repoUrl: "http://127.0.0.1/none" };

export async function startWebR(options: WebROptions = {}): Promise<WebR> {
  const webR = new WebR({ ...OFFLINE, ...options });
  await installTcltk(webR);
  return webR;
}
