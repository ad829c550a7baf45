import { readFileSync } from "node:fs";

/** A fenced block of code in a Markdown file. */
export interface Sample {
  readonly language: string;
  readonly code: string;
  readonly line: number;
  /** From `file=NAME` after the language: the block is a file that the next samples use. */
  readonly file: string | undefined;
}

/** The blocks of JavaScript, TypeScript and Tcl in a file, but for those marked `excerpt`. */
export function readSamples(path: string): Sample[] {
  const text = readFileSync(path, "utf8");
  return [...text.matchAll(/^```(js|ts|tcl)\b(.*)\n([\s\S]*?)^```/gm)]
    .filter(([, , marks]) => !marks.includes("excerpt"))
    .map(({ 1: language, 2: marks, 3: code, index }) => ({
      language,
      code,
      line: text.slice(0, index).split("\n").length,
      file: /file=(\S+)/.exec(marks)?.[1],
    }));
}

export function needsPage({ code }: Sample): boolean {
  return code.includes('"@tclts/tk/dom"') || code.includes("element: document.");
}

export function needsNode({ code }: Sample): boolean {
  // Without an address for their files, webR and Pyodide would look for them on another host.
  return /"(node:.+|@tclts\/.+\/node)"|(new WebR|loadPyodide)\(\)/.test(code);
}

/** The page that samples expect. */
export function samplePage(script: string): string {
  return `<!doctype html><div id="app"></div><button id="stop">Stop</button>
<script type="module" src="${script}"></script>`;
}

/** A sample's code, in which each statement of the form `expression; // literal` checks itself. */
export function withChecks({ code }: Sample): string {
  const claim = /^(?!const |let |console\.)(\S.*); \/\/ (".*"|-?[\d.]+|true|false|\[.*\])$/gm;
  const check = `function checkSample(actual, claimed) {
    const [got, wanted] = [actual, claimed].map((value) => JSON.stringify(value));
    if (got !== wanted) throw new Error(\`the sample gives \${got}, not \${wanted}\`);
  }`;
  return `${code.replace(claim, "checkSample($1, $2);")}\n${check}`;
}
