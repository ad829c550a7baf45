import { mkdirSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import ts from "typescript";
import { ROOT } from "../shared/paths.ts";
import type { Sample } from "./samples.ts";

/** The strictness of a project made by `tsc --init`, with the types of Node and the DOM. */
const OPTIONS: ts.CompilerOptions = {
  module: ts.ModuleKind.NodeNext,
  target: ts.ScriptTarget.ESNext,
  moduleDetection: ts.ModuleDetectionKind.Force,
  strict: true,
  noUncheckedIndexedAccess: true,
  exactOptionalPropertyTypes: true,
  verbatimModuleSyntax: true,
  isolatedModules: true,
  skipLibCheck: true,
  noEmit: true,
  typeRoots: [join(ROOT, "node_modules/@types")],
  types: ["node"],
};

/**
 * Checks samples against the packages that are installed in `cwd`. Throws with every complaint.
 *
 * @param pages - Samples, by the name of the Markdown file that they are from.
 */
export function typeCheck(pages: Record<string, readonly Sample[]>, cwd: string): void {
  mkdirSync(join(cwd, "typed"), { recursive: true });
  const origins = new Map<string, { page: string; line: number }>();
  for (const [page, samples] of Object.entries(pages)) {
    for (const { code, line } of samples) {
      const file = join(cwd, "typed", `${origins.size}.mts`);
      writeFileSync(file, code);
      origins.set(file, { page, line });
    }
  }
  const program = ts.createProgram([...origins.keys()], OPTIONS);
  const complaints = ts.getPreEmitDiagnostics(program).map(({ file, start = 0, messageText }) => {
    const message = ts.flattenDiagnosticMessageText(messageText, "\n");
    const origin = file && origins.get(file.fileName);
    if (!origin) return message;
    return `${origin.page}:${origin.line + 1 + file.getLineAndCharacterOfPosition(start).line}: ${message}`;
  });
  if (complaints.length > 0) throw new Error(`strict TypeScript says\n${complaints.join("\n")}`);
}
