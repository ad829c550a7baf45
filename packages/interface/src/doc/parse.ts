import { XMLParser, XMLValidator } from "fast-xml-parser";
import { decodeCharacters } from "./characters.ts";
import { decodeXml } from "./decode.ts";
import { DocError, docErrorAt } from "./doc-error.ts";
import type { DocElement, DocNode } from "./element.ts";
import { expandEntities, maskForValidation } from "./entities.ts";
import { readProlog } from "./prolog.ts";

export interface ParseDocOptions {
  /** Read what can be read of a doc with unbalanced tags or unknown entities. Limits still apply. */
  readonly lenient?: boolean;
}

const MAX_DEPTH = 100;
const ATTRIBUTES = ":@";
/** Put before names, because the parser refuses or changes those that objects inherit. */
const MARK = "@";

/** What fast-xml-parser gives when it keeps order: one key naming the node, and its attributes. */
type OrderedNode = Record<string, unknown>;

/**
 * Parses a TMML doc and returns its root element.
 *
 * @param source - Text, or a file's bytes in UTF-8, UTF-16 or the encoding that it declares.
 * @throws {@link DocError} if it is malformed, uses an external entity or exceeds a limit.
 */
export function parseDoc(source: string | Uint8Array, options: ParseDocOptions = {}): DocElement {
  const { lenient = false } = options;
  const text = typeof source === "string" ? source : decodeXml(source);
  const prolog = readProlog(text.replace(/^\ufeff/, "").replace(/\r\n?/g, "\n"));
  const { body } = prolog;
  if (!lenient) checkWellFormed(body);
  const expanded = expandEntities(prolog, lenient);
  // Entities may hold markup.
  if (!lenient && expanded !== body) checkWellFormed(expanded);
  const root = readNodes(expanded).find((node) => typeof node !== "string");
  if (!root) throw docErrorAt(body, body.length, "there is no root element");
  return root;
}

function checkWellFormed(xml: string): void {
  const verdict = XMLValidator.validate(maskForValidation(xml));
  if (verdict === true) return;
  const { msg, line, col } = verdict.err;
  // For several unclosed tags the validator gives a JSON list and no useful position.
  const unclosed = /^Invalid '(\[.*\])' found/s.exec(msg);
  if (unclosed) {
    const names: string[] = JSON.parse(unclosed[1]);
    throw docErrorAt(xml, xml.length, `<${names[names.length - 1]}> is not closed`);
  }
  throw new DocError(msg, line, col ?? 1);
}

function readNodes(xml: string): DocNode[] {
  const parser = new XMLParser({
    preserveOrder: true,
    trimValues: false,
    parseTagValue: false,
    ignoreAttributes: false,
    attributeNamePrefix: MARK,
    transformTagName: (name) => (name.startsWith(MARK) ? name : MARK + name),
    ignorePiTags: true,
    cdataPropName: "#cdata",
    processEntities: false,
    maxNestedTags: MAX_DEPTH,
  });
  try {
    return toNodes(parser.parse(xml));
  } catch (error) {
    throw new DocError((error as Error).message, 1, 1);
  }
}

function toNodes(ordered: readonly OrderedNode[], verbatim = false): DocNode[] {
  return ordered.flatMap(({ [ATTRIBUTES]: attributes = {}, ...node }): DocNode[] => {
    const [[name, content]] = Object.entries(node);
    if (name === "#text") return [verbatim ? String(content) : decodeCharacters(String(content))];
    if (name === "#cdata") return toNodes(content as OrderedNode[], true);
    const decoded = Object.entries(attributes as Record<string, string>).map(([key, value]) => [
      key.slice(MARK.length),
      decodeCharacters(value),
    ]);
    return [
      {
        name: name.slice(MARK.length),
        attributes: Object.fromEntries(decoded),
        children: toNodes(content as OrderedNode[]),
      },
    ];
  });
}
