// The command ships the Tcl packages that its workspace dependencies declare.
import { readFileSync } from "node:fs";
import { parse } from "node:path";
import { fileURLToPath } from "node:url";
import { bundleForPage } from "../src/export/bundle.mjs";

/** @param {string} path - From the command's folder. */
export const readJson = (path) =>
  JSON.parse(readFileSync(new URL(`../${path}`, import.meta.url), "utf8"));

/** @returns {{ name: string, version: string, from: string, entry: string }[]} */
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
          if (entry in paths) return { name, version, from, entry };
          throw new Error(`${from} names ${module}, but tsconfig.base.json has no ${entry}`);
        }),
      );
    });
}

/** The JSON from which `--export` takes them: a bundle for each npm package. */
export async function shippedForPages() {
  const all = shippedPackages();
  const bundles = [...new Set(all.map(({ from }) => from))].map(async (from) => {
    const entries = all.filter((row) => row.from === from).map(({ entry }) => entry);
    return [from, await bundleForPage(entries, fileURLToPath(new URL("../src", import.meta.url)))];
  });
  return JSON.stringify(Object.fromEntries(await Promise.all(bundles)));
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
