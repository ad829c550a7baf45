import { build } from "esbuild";
import { ROOT } from "../shared/paths.ts";

/** A minified browser bundle of a module that imports the workspace's packages. */
export async function bundleForBrowser(source: string): Promise<string> {
  const { outputFiles } = await build({
    stdin: { contents: source, resolveDir: ROOT },
    tsconfig: `${ROOT}/tsconfig.base.json`,
    bundle: true,
    minify: true,
    format: "esm",
    target: "es2022",
    write: false,
  });
  return outputFiles[0].text;
}
