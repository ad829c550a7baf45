import { fileURLToPath } from "node:url";
import { type Plugin, runnerImport } from "vite";

const NAME = "virtual:vocabulary";

/** Makes the module that holds what `surveyCommands` finds, so that a visitor needs no interpreter for it. */
export function vocabularyPlugin(): Plugin {
  return {
    name: "vocabulary",
    resolveId: (id) => (id === NAME ? `\0${NAME}` : undefined),
    async load(id) {
      if (id !== `\0${NAME}`) return undefined;
      const { module } = await runnerImport<typeof import("./vocabulary.ts")>(
        fileURLToPath(new URL("vocabulary.ts", import.meta.url)),
        {
          resolve: { tsconfigPaths: true },
          environments: { inline: { resolve: { noExternal: [/^@tclts\//] } } },
        },
      );
      return `export default ${JSON.stringify(module.surveyCommands())};`;
    },
  };
}
