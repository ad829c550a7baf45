// What the bundle leaves to Node: the command's own dependencies, and modules found as it runs.
import { Visitor } from "rolldown/utils";
import { readJson } from "./shipped.mjs";

const { dependencies, optionalDependencies } = readJson("package.json");
const installed = Object.keys({ ...dependencies, ...optionalDependencies });

/** @param {string} id */
export const isLeftToNode = (id) => installed.some((name) => `${id}/`.startsWith(`${name}/`));

/**
 * Hands each `import()` of such a module to the launcher. It would otherwise become a `require`,
 * which cannot load an ES module.
 * @type {import("rolldown").Plugin}
 */
export const leaveImportsToNode = {
  name: "leave-imports-to-node",
  transform: {
    filter: { id: /\.ts$/, code: "import(" },
    handler(code) {
      /** @type {number[]} */
      const starts = [];
      new Visitor({
        ImportExpression({ start, source }) {
          if (source.type !== "Literal" || isLeftToNode(String(source.value))) starts.push(start);
        },
      }).visit(this.parse(code, { lang: "ts" }));
      return starts
        .sort((a, b) => b - a)
        .reduce(
          (text, at) => `${text.slice(0, at)}importFromNode${text.slice(at + "import".length)}`,
          code,
        );
    },
  },
};
