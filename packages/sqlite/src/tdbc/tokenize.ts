/** What hides variables and semicolons, or else one of those in the group. */
const PIECE = /'[^']*'?|"[^"]*"?|\[[^\]]*\]?|--[^\n]*|\/\*[\s\S]*?(?:\*\/|$)|::|(;|[:@$]\w+)/g;

/** Splits SQL into bound variables, semicolons and the text between them. */
export function tokenize(sql: string): string[] {
  const tokens: string[] = [];
  let start = 0;
  for (const { 1: token, index } of sql.matchAll(PIECE)) {
    if (token === undefined) continue;
    const followsWord = token !== ";" && index > start && /\w/.test(sql[index - 1]);
    if (followsWord) continue;
    if (index > start) tokens.push(sql.slice(start, index));
    tokens.push(token);
    start = index + token.length;
  }
  if (start < sql.length) tokens.push(sql.slice(start));
  return tokens;
}
