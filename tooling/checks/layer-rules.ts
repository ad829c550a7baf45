import { readdirSync } from "node:fs";
import { dirname, join, relative, resolve, sep } from "node:path";
import { importsOf, sourceFiles } from "./workspace.ts";

/** Finds where the folder `sources` departs from its order of layers; one message for each. */
export function findLayerFaults(root: string, sources: string, order: readonly string[]): string[] {
  const faults: string[] = [];
  const report = (path: string, fault: string): void => {
    faults.push(`${relative(root, path)}: ${fault}`);
  };

  const present = readdirSync(sources).filter((name) => !name.startsWith("."));
  for (const name of new Set([...present, ...order])) {
    const path = join(sources, name);
    if (!order.includes(name)) report(path, "is missing from the order of layers");
    else if (!present.includes(name)) report(path, "is in the order of layers, but does not exist");
  }

  const layerOf = (path: string): string => relative(sources, path).split(sep)[0];
  for (const file of sourceFiles(sources)) {
    const own = layerOf(file);
    if (!order.includes(own)) continue;
    for (const specifier of importsOf(file).filter((text) => text.startsWith("."))) {
      const target = layerOf(resolve(dirname(file), specifier));
      if (order.indexOf(target) > order.indexOf(own)) {
        report(file, `"${specifier}" points up, from ${own} to ${target}`);
      }
    }
  }
  return faults;
}
