// Generated code is written to be short. This lays it out for people.
import type { Interpreter } from "../runtime/interpreter.ts";
import type { Namespace } from "../runtime/namespace.ts";
import { SUSPENDED } from "../runtime/outcome.ts";
import type { Procedure } from "../runtime/procedure.ts";
import { ellipsis } from "../runtime/unwinding.ts";
import { Builder } from "./builder.ts";
import { compileProcedure } from "./procedure.ts";

const TOKEN =
  /"(?:[^"\\]|\\.)*"|for\(;;\)|(?<![\w$)\]])-\d+|[\w$]+|(?:[-+*/%&|^<>=!?](?<!-(?=\d)))+|\S/g;
const SPACED = /^(?:[-+*/%&|^<>=?]|[<>=!]==?|&&|\|\||\?\?|>>>?|<<|[-+]=|instanceof|else)$/;
const KEYWORD = /^(?:if|catch|new|typeof|return|throw|break|const|let|var|function|,)$/;

/** The JavaScript that a procedure would be compiled to now. */
export function listing(interp: Interpreter, procedure: Procedure, namespace: Namespace): string {
  let last: Builder | undefined;
  compileProcedure(interp, procedure, namespace, true, () => {
    last = new Builder(interp, namespace, true, true);
    return last;
  });
  const { source = "", refs, unit } = last as Builder;
  const names = new Map([...refs].map(([value, name]) => [name, nameFor(value, name)]));
  const tokens = (source.match(TOKEN) ?? []).map((token) => names.get(token) ?? token);
  const explain = (line: string): string => {
    const node = unit.nodes[Number(/^n = (\d+);$/.exec(line)?.[1])];
    return node ? `${line} // ${ellipsis(node.text.split("\n")[0], 60)}` : line;
  };
  return indented(linesOf(tokens).map(explain));
}

/** Functions and classes go by their own names, and other values by their kind. */
function nameFor(value: unknown, name: string): string {
  if (name[0] !== "k") return name;
  if (value === undefined) return "undefined";
  if (value === SUSPENDED) return "SUSPENDED";
  if (typeof value === "function" && value.name !== "run")
    return value.name.replace(/^_/, "") || name;
  const kind = typeof value === "function" ? "run" : (value as object).constructor.name;
  return kind.replace(/^_?./, (first) => first.slice(-1).toLowerCase()) + name.slice(1);
}

function linesOf(tokens: readonly string[]): string[] {
  const lines: string[] = [];
  let line = "";
  const endLine = (): void => {
    if (line.trim() !== "") lines.push(line.trim().replace(/^} +/, "} "));
    line = "";
  };
  tokens.forEach((token, index) => {
    if (token === "}") endLine();
    if (token === "{") line = `${line.trimEnd()} {`;
    else if (SPACED.test(token)) line += ` ${token} `;
    else if (token === ":") line += tokens[index + 1] === "{" ? ":" : " : ";
    else line += KEYWORD.test(token) ? `${line === "}" ? " " : ""}${token} ` : token;
    const goesOn = token === "}" && /^(?:else|catch|finally)$/.test(tokens[index + 1]);
    if (/^[{};]$/.test(token) && !goesOn) endLine();
  });
  endLine();
  return lines.filter((each) => each !== ";");
}

function indented(lines: readonly string[]): string {
  let depth = 0;
  const placed = lines.map((line) => {
    if (line[0] === "}") depth--;
    const text = "  ".repeat(depth) + line;
    if (line.endsWith("{") && !line.includes(" // ")) depth++;
    return text;
  });
  return placed.join("\n");
}
