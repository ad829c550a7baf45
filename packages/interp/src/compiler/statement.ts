/** Generated code, with just enough structure to be printed in a form that can resume. */
export type Statement =
  | string
  | { kind: "if"; test: string; whenTrue: Statement[]; whenFalse: Statement[] }
  /** A labelled block or a `try`. */
  | { kind: "nest"; open: string; body: Statement[]; close: string }
  | { kind: "loop"; label: string; body: Statement[] }
  /** A call that may suspend. `saved` are the JavaScript variables needed after it. */
  | { kind: "site"; id: number; target: string; call: string; saved: string[]; after: string };

/** The highest id of the sites in some code, or 0. Ids rise in the order of the text. */
function lastSite(statements: readonly Statement[]): number {
  for (let index = statements.length - 1; index >= 0; index--) {
    const id = siteIn(statements[index]);
    if (id > 0) return id;
  }
  return 0;
}

function siteIn(statement: Statement): number {
  if (typeof statement === "string") return 0;
  if (statement.kind === "site") return statement.id;
  if (statement.kind !== "if") return lastSite(statement.body);
  return lastSite(statement.whenFalse) || lastSite(statement.whenTrue);
}

/**
 * Prints code. The `resuming` form starts with `pc` set to a site's id, and skips all that comes
 * before that site. There it restores the variables from `S`, takes `result` or throws `error` in
 * place of the call, and clears `pc`, after which it runs as the plain form does.
 */
export function print(statements: readonly Statement[], resuming: boolean): string {
  const last = resuming ? lastSite(statements) : 0;
  let code = "";
  let skipped = "";
  let passed = last === 0;
  for (const statement of statements) {
    const site = passed ? 0 : siteIn(statement);
    if (passed) code += printOne(statement, false);
    else if (site === 0) skipped += printOne(statement, false);
    else {
      if (skipped !== "") code += `if(pc===0){${skipped}}`;
      skipped = "";
      passed = site === last;
      code += passed ? printOne(statement, true) : `if(pc<=${site}){${printOne(statement, true)}}`;
    }
  }
  return code;
}

function printOne(statement: Statement, resuming: boolean): string {
  if (typeof statement === "string") return `${statement};\n`;
  if (statement.kind === "nest") {
    return `${statement.open}{\n${print(statement.body, resuming)}}${statement.close}\n`;
  }
  if (statement.kind === "loop") {
    // The interrupted pass is finished apart, so that the loop itself is as quick as ever.
    const interrupted = resuming ? `if(pc!==0){\n${print(statement.body, true)}}` : "";
    return `${statement.label}:{${interrupted}for(;;){\n${print(statement.body, false)}}}\n`;
  }
  if (statement.kind === "if") {
    const { test, whenTrue, whenFalse } = statement;
    const condition = resuming ? `pc===0?${test}:pc<=${lastSite(whenTrue)}` : test;
    const otherwise = whenFalse.length > 0 ? `else{\n${print(whenFalse, resuming)}}` : "";
    return `if(${condition}){\n${print(whenTrue, resuming)}}${otherwise}\n`;
  }
  const { target, call, saved, after } = statement;
  if (!resuming) return `${target}=${call};${after}\n`;
  const restore = saved.map((name, index) => `${name}=S[${index}];`).join("");
  const resume = `pc=0;${restore}if(error!==undefined)throw error;${target}=result`;
  return `if(pc===0)${target}=${call};else{${resume}}${after}\n`;
}
