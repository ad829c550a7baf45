import { readFileSync } from "node:fs";
import { join } from "node:path";
import { ROOT } from "./paths.ts";

/** Something that users can import, such as `@tclts/interp/node`. */
export interface Entry {
  readonly specifier: string;
  readonly packageName: string;
  /** `index` for a main entry, otherwise the last part of the specifier. */
  readonly name: string;
  /** The absolute path of its source file. */
  readonly source: string;
  /** That of the ES module that the build makes of it. */
  readonly built: string;
}

/** The package that an import specifier names: `a/b` is in `a`, and `@s/a/b` is in `@s/a`. */
export function packageOf(specifier: string): string {
  return specifier.split("/", specifier.startsWith("@") ? 2 : 1).join("/");
}

/** The entries of all packages. The `paths` of tsconfig.base.json are their one list. */
export function readEntries(root: string = ROOT): Entry[] {
  const config = JSON.parse(readFileSync(join(root, "tsconfig.base.json"), "utf8"));
  const paths: Record<string, string[]> = config.compilerOptions.paths;
  return Object.entries(paths).map(([specifier, [source]]) => {
    const packageName = packageOf(specifier);
    const name = specifier.slice(packageName.length + 1) || "index";
    const built = join(root, source.replace(/src\/.*/, `dist/${name}.js`));
    return { specifier, packageName, name, source: join(root, source), built };
  });
}
