import { mkdirSync, writeFileSync } from "node:fs";
import { fileURLToPath } from "node:url";
import { bundleForScriptTag } from "../../tooling/build/script-tag.mjs";

const script = await bundleForScriptTag(
  fileURLToPath(new URL("src/main.ts", import.meta.url)),
  "tclts",
);
mkdirSync(new URL("dist", import.meta.url), { recursive: true });
writeFileSync(new URL("dist/tclts.js", import.meta.url), script);
