import { build } from "esbuild";
import { readEntries } from "../shared/entries.ts";
import { ROOT } from "../shared/paths.ts";

/**
 * A minified browser bundle of a module that imports the workspace's packages.
 *
 * @param built - Whether to take them as they are published, and not their sources.
 */
export async function bundleForBrowser(source: string, built = false): Promise<string> {
  const published = Object.fromEntries(
    readEntries().map((entry) => [entry.specifier, entry.built]),
  );
  const { outputFiles } = await build({
    stdin: { contents: source, resolveDir: ROOT },
    tsconfig: `${ROOT}/tsconfig.base.json`,
    alias: built ? published : {},
    bundle: true,
    minify: true,
    format: "esm",
    target: "es2022",
    write: false,
  });
  return outputFiles[0].text;
}
