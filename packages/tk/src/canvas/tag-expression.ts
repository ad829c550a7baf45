import { tclError } from "@tclts/interp/extension";

export type TagTest = (tags: readonly string[]) => boolean;

const fault = (what: string) =>
  tclError(`${what} in tag search expression`, "TK", "CANVAS", "SEARCH");

/** Whether a search has an operator outside quotes. If not, it is a plain tag. */
export function isTagExpression(text: string): boolean {
  const operator = /&&|\|\||[!^]/;
  return operator.test(text) && operator.test(text.replace(/"(\\.|[^\\"])*("|$)/gs, '"'));
}

/** Operators have no precedence: they apply from the left until `&&` or `||` settles the answer. */
export function compileTagExpression(text: string): TagTest {
  const tokens: string[] =
    text.match(/"(\\.|[^\\"])*"?|&&|\|\||[!&|^()]|[^\s!&|^()"][^!&|^()"]*/gs) ?? [];
  let at = 0;

  function operand(isNegated = false): TagTest {
    const token = tokens[at++];
    if (token === undefined) throw fault("missing tag");
    if (token === "!") {
      if (isNegated) throw fault("too many '!'");
      const test = operand(true);
      return (tags) => !test(tags);
    }
    if (token === "(") return sequence();
    if (/^[&|^)]/.test(token)) throw fault("unexpected operator");
    let tag = token.trimEnd();
    if (token.startsWith('"')) {
      if (!/^"(\\.|[^\\"])*"$/s.test(token)) throw fault("missing endquote");
      tag = token.slice(1, -1).replace(/\\(.)/gs, "$1");
      if (tag === "") throw fault("null quoted tag string");
    }
    return (tags) => tags.includes(tag);
  }

  function sequence(): TagTest {
    const first = operand();
    const rest: [operator: string, test: TagTest][] = [];
    for (let token = tokens[at++]; token !== undefined && token !== ")"; token = tokens[at++]) {
      if (token === "&" || token === "|") throw fault(`singleton '${token}'`);
      if (!["&&", "||", "^"].includes(token)) throw fault("invalid boolean operator");
      rest.push([token, operand()]);
    }
    return (tags) => {
      let result = first(tags);
      for (const [operator, test] of rest) {
        if (operator === "^") result = result !== test(tags);
        else if (result === (operator === "||")) break;
        else result = test(tags);
      }
      return result;
    };
  }

  return sequence();
}
