import type { Language } from "@codemirror/language";
import { classHighlighter, highlightCode } from "@lezer/highlight";
import { Marked } from "marked";
import { typescriptLanguage } from "../editor/modes.ts";
import { tclLanguage } from "../editor/tcl-language.ts";
import { addressOf } from "../routes.ts";
import { type Page, pages, pictureAt } from "./pages.ts";

const HIGHLIGHTED = new Map<string, Language>([
  ["tcl", tclLanguage],
  ["ts", typescriptLanguage],
  ["js", typescriptLanguage],
]);

function escaped(text: string): string {
  return text.replace(/[&<>"]/g, (character) => `&#${character.charCodeAt(0)};`);
}

/** A heading's name in an address, by the rule that the docs' own links follow. */
function slug(heading: string): string {
  return heading
    .toLowerCase()
    .replace(/[^\p{L}\p{N} _-]/gu, "")
    .replaceAll(" ", "-");
}

function highlighted(code: string, language: Language | undefined): string {
  if (!language) return escaped(code);
  let html = "";
  const put = (text: string, classes = ""): void => {
    html += classes ? `<span class="${classes}">${escaped(text)}</span>` : escaped(text);
  };
  highlightCode(code, language.parser.parse(code), classHighlighter, put, () => put("\n"));
  return html;
}

/** A page as HTML. Markup in it stays text, and so does a link to a file that is not in the manual. */
export function renderPage(page: Page): string {
  const resolve = (href: string): URL => new URL(href, `file:///${page.path}`);
  const marked = new Marked({
    renderer: {
      html: ({ text }) => escaped(text),
      code: ({ text, lang = "" }) =>
        `<pre tabindex="0"><code>${highlighted(text, HIGHLIGHTED.get(lang.split(" ")[0]))}</code></pre>`,
      heading({ depth, text, tokens }) {
        return `<h${depth} data-section="${slug(text)}" tabindex="-1">${this.parser.parseInline(tokens)}</h${depth}>`;
      },
      image({ href, text }) {
        const source = pictureAt(resolve(href).pathname.slice(1));
        return source ? `<img src="${escaped(source)}" alt="${escaped(text)}">` : escaped(text);
      },
      link({ href, tokens }) {
        const label = this.parser.parseInline(tokens);
        if (/^https?:/.test(href))
          return `<a href="${escaped(href)}" rel="noreferrer">${label}</a>`;
        const { pathname, hash } = resolve(href);
        const target = pages.find(({ path }) => `/${path}` === pathname);
        if (!target) return label;
        const address = addressOf({ kind: "manual", page: target.id, section: hash.slice(1) });
        return `<a href="${escaped(address)}">${label}</a>`;
      },
    },
  });
  return marked.parse(page.text, { async: false });
}
