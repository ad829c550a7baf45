// Minifiers leave property names alone, and the interpreter has hundreds that no user can see.
import { join, resolve, sep } from "node:path";
import ts from "typescript";
import { ROOT } from "../shared/paths.ts";

/** Names by which JavaScript itself looks into objects. */
const PROTOCOLS = "constructor toString toJSON valueOf then next return throw length name message";

const wordsOf = (text: string): string[] => text.match(/\w+/g) ?? [];

/** The declarations of the property that an identifier names, or nothing if it names none. */
function propertyAt(checker: ts.TypeChecker, name: ts.Identifier): ts.Node[] | undefined {
  const { parent } = name;
  const declaredIn = (type: ts.Type | undefined): ts.Node[] => {
    const members = type && checker.getNonNullableType(type);
    return (members?.isUnion() ? members.types : members ? [members] : []).flatMap(
      (member) => member.getProperty(name.text)?.declarations ?? [],
    );
  };
  if (ts.isBindingElement(parent) && ts.isObjectBindingPattern(parent.parent)) {
    const isKey = (parent.propertyName ?? parent.name) === name;
    return isKey ? declaredIn(checker.getTypeAtLocation(parent.parent)) : undefined;
  }
  if ((parent as ts.NamedDeclaration).name !== name) return undefined;
  if (ts.isPropertyAccessExpression(parent))
    return checker.getSymbolAtLocation(name)?.declarations ?? [];
  if (ts.isObjectLiteralExpression(parent.parent))
    return declaredIn(checker.getContextualType(parent.parent));
  const isMember = ts.isClassElement(parent) || ts.isTypeElement(parent);
  return isMember || ts.isParameterPropertyDeclaration(parent, parent.parent)
    ? [parent]
    : undefined;
}

/**
 * The names of members that are safe to shorten: every property so named in `folder` is a member
 * of one of its own classes or interfaces, and the name is used by no string, no workspace dependency
 * and nothing in `api`.
 */
export function internalNames(folder: string, entries: readonly string[], api: string): string[] {
  const { config } = ts.readConfigFile(join(ROOT, "tsconfig.base.json"), ts.sys.readFile);
  const { options } = ts.parseJsonConfigFileContent(config, ts.sys, ROOT);
  const program = ts.createProgram(entries, options);
  const checker = program.getTypeChecker();
  const isOwn = (node: ts.Node): boolean =>
    resolve(node.getSourceFile().fileName).startsWith(resolve(folder) + sep);
  const isOwnMember = (node: ts.Node): boolean =>
    isOwn(node) &&
    (ts.isParameter(node) || ts.isClassLike(node.parent) || ts.isInterfaceDeclaration(node.parent));
  const names = new Set<string>();
  const kept = new Set(wordsOf(`${PROTOCOLS} ${api}`));
  const keep = (text: string): void => {
    for (const word of wordsOf(text)) kept.add(word);
  };
  const visit = (node: ts.Node): void => {
    // Generated code and computed keys reach members through strings.
    if (ts.isStringLiteralLike(node) || ts.isTemplateLiteralToken(node))
      keep(node.text.match(/\.\w+|^-?\w+$/g)?.join() ?? "");
    else if (ts.isIdentifier(node)) {
      const declarations = propertyAt(checker, node);
      if (declarations?.length && declarations.every(isOwnMember)) names.add(node.text);
      else if (declarations) keep(node.text);
    }
    if (!ts.isImportDeclaration(node)) ts.forEachChild(node, visit);
  };
  for (const file of program.getSourceFiles()) {
    if (isOwn(file)) visit(file);
    else if (!file.isDeclarationFile) keep(file.text.replace(/\/\*.*?\*\//gs, ""));
  }
  return [...names].filter((name) => !kept.has(name)).sort();
}
