import { existsSync, readFileSync, writeFileSync } from "node:fs";
import { join, relative } from "node:path";
import { parseArgs } from "node:util";
import ts from "typescript";
import { readPackages } from "../checks/workspace.ts";
import { runTool, UsageError } from "../shared/command-line.ts";
import { type Entry, readEntries } from "../shared/entries.ts";
import { ROOT } from "../shared/paths.ts";

const USAGE = `Usage: npm run check:api -- [--write]

Compares the built packages' type declarations with the reports in docs/api, so that a change to a
public API shows in review. Run "npm run build" first.

  --write  update the reports`;

const printer = ts.createPrinter({ removeComments: true });

function withoutPrivate(node: ts.Node): ts.Node {
  if (!ts.isClassDeclaration(node)) return node;
  const hidden = ts.ModifierFlags.Private | ts.ModifierFlags.Protected;
  const members = node.members.filter((member) => !(ts.getCombinedModifierFlags(member) & hidden));
  const { modifiers, name, typeParameters, heritageClauses } = node;
  return ts.factory.updateClassDeclaration(
    node,
    modifiers,
    name,
    typeParameters,
    heritageClauses,
    members,
  );
}

/** An entry's exports, followed by the types they mention that it does not export. */
function describeEntry(
  checker: ts.TypeChecker,
  file: ts.SourceFile,
  folder: string,
  described: Set<ts.Symbol>,
): string {
  const original = (symbol: ts.Symbol): ts.Symbol =>
    symbol.flags & ts.SymbolFlags.Alias ? checker.getAliasedSymbol(symbol) : symbol;
  const exported = checker.getExportsOfModule(checker.getSymbolAtLocation(file) as ts.Symbol);
  const names = new Map(
    exported
      .toSorted((a, b) => (a.name < b.name ? -1 : 1))
      .map((symbol) => [original(symbol), symbol.name]),
  );
  const isOwn = (node: ts.Node): boolean =>
    node.getSourceFile().fileName.startsWith(`${folder}/dist/`);
  const mention = (node: ts.Node): void => {
    const found = ts.isIdentifier(node) ? checker.getSymbolAtLocation(node) : undefined;
    const symbol = found && original(found);
    const isType = symbol && symbol.flags & (ts.SymbolFlags.Interface | ts.SymbolFlags.TypeAlias);
    if (
      symbol &&
      isType &&
      !names.has(symbol) &&
      !described.has(symbol) &&
      symbol.declarations?.every(isOwn)
    )
      names.set(symbol, "");
    ts.forEachChild(node, mention);
  };
  const parts: string[] = [];
  for (const [symbol, name] of names) {
    described.add(symbol);
    for (const declaration of symbol.declarations ?? []) {
      if (!isOwn(declaration)) {
        parts.push(`export { ${name} }; // from another package`);
        continue;
      }
      mention(declaration);
      const text = printer.printNode(
        ts.EmitHint.Unspecified,
        withoutPrivate(declaration),
        declaration.getSourceFile(),
      );
      const keyword = ts.isVariableDeclaration(declaration) ? "const " : "";
      parts.push(`${name ? "export " : ""}${keyword}${text.replace(/^(export )?(declare )?/, "")}`);
    }
  }
  // The bundler numbers names that clash, in an order that means nothing.
  return parts.join("\n").replace(/\$\d+\b/g, "");
}

await runTool(USAGE, async () => {
  const { values } = parseArgs({ options: { write: { type: "boolean" } } });
  const packages = readPackages(ROOT).filter(({ isApp }) => !isApp);
  const entries = readEntries().filter(({ name }) => name !== "internal");
  const typesOf = ({ packageName, name }: Entry): string =>
    join(
      packages.find(({ manifest }) => manifest.name === packageName)?.folder ?? "",
      "dist",
      `${name}.d.ts`,
    );
  if (!entries.map(typesOf).every(existsSync)) throw new UsageError("The packages are not built.");
  const program = ts.createProgram(entries.map(typesOf), {
    module: ts.ModuleKind.NodeNext,
    target: ts.ScriptTarget.ES2022,
    types: [],
  });
  let outdated = 0;
  for (const { folder, manifest } of packages) {
    const described = new Set<ts.Symbol>();
    const sections = entries
      .filter(({ packageName }) => packageName === manifest.name)
      .map((entry) => {
        const file = program.getSourceFile(typesOf(entry)) as ts.SourceFile;
        return `// ${entry.specifier}\n\n${describeEntry(program.getTypeChecker(), file, folder, described)}\n`;
      });
    const report = `// Written by "npm run check:api -- --write".\n\n${sections.join("\n")}`;
    const path = join(ROOT, "docs/api", `${manifest.name.replace(/.*\//, "")}.txt`);
    if (values.write) writeFileSync(path, report);
    else if (!existsSync(path) || readFileSync(path, "utf8") !== report) {
      console.error(
        `${relative(ROOT, path)} is out of date. If the change is meant, pass --write.`,
      );
      outdated++;
    }
  }
  return outdated > 0 ? 1 : 0;
});
