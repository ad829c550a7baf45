// The command ships the Tcl packages that its workspace dependencies declare.
import { readFileSync } from "node:fs";
import { parse } from "node:path";

/** @param {string} path - From the command's folder. */
export const readJson = (path) =>
  JSON.parse(readFileSync(new URL(`../${path}`, import.meta.url), "utf8"));

/** @returns {{ name: string, version: string, entry: string }[]} */
export function shippedPackages() {
  const { paths } = readJson("../../tsconfig.base.json").compilerOptions;
  const bundled = Object.keys(readJson("package.json").devDependencies);
  return bundled
    .filter((from) => from in paths)
    .flatMap((from) => {
      const { tclts } = readJson(`../../${paths[from][0].replace(/src\/.*/, "package.json")}`);
      return Object.entries(tclts?.packages ?? {}).flatMap(([name, versions]) =>
        [versions].flat().map(({ version, module }) => {
          const entry = `${from}/${parse(module).name}`.replace(/\/index$/, "");
          if (entry in paths) return { name, version, entry };
          throw new Error(`${from} names ${module}, but tsconfig.base.json has no ${entry}`);
        }),
      );
    });
}

/** @type {import("rolldown").Plugin} */
export const listShippedPackages = {
  name: "list-shipped-packages",
  load: {
    filter: { id: /cli.src.shipped-list\.ts$/ },
    handler() {
      const rows = shippedPackages().map(
        (row) => `{ ...${JSON.stringify(row)}, load: () => import(${JSON.stringify(row.entry)}) }`,
      );
      return `export const SHIPPED = [${rows.join(",")}];`;
    },
  },
};
