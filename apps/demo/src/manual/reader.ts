import { addressOf } from "../routes.ts";
import { element } from "../ui/elements.ts";
import { type Page, pages } from "./pages.ts";
import { renderPage } from "./render.ts";

function linkTo(text: string, page: string, section?: string): HTMLAnchorElement {
  return element("a", { href: addressOf({ kind: "manual", page, section }) }, text);
}

/** The list of the manual's pages, beside the chosen one. */
export class ManualReader {
  private readonly contents = element("nav", { ariaLabel: "Pages" });
  private readonly article = element("article", { className: "manual" });

  constructor(private readonly view: HTMLElement) {
    view.append(element("div", { className: "manual-reader" }, this.contents, this.article));
  }

  show(id: string, section?: string): void {
    const page = pages.find((candidate) => candidate.id === id);
    if (page) this.article.innerHTML = renderPage(page);
    else this.article.replaceChildren(element("h1", {}, `The manual has no page "${id}"`));
    document.title = `${page?.title ?? "Manual"} · tclts`;
    const headings = [...this.article.querySelectorAll<HTMLElement>("[data-section]")];
    this.contents.replaceChildren(...pages.flatMap((each) => this.entry(each, page, headings)));
    this.contents.querySelector("[aria-current]")?.scrollIntoView({ block: "nearest" });
    const target = headings.find(({ dataset }) => dataset.section === section);
    if (target) target.scrollIntoView();
    else for (const scroller of [this.view, window]) scroller.scrollTo(0, 0);
    // The link that was followed is gone, and the keyboard would lose its place with it.
    (target ?? headings[0])?.focus({ preventScroll: true });
  }

  private entry(page: Page, current: Page | undefined, headings: HTMLElement[]): HTMLElement[] {
    const link = linkTo(page.title, page.id);
    if (page !== current) return [link];
    link.ariaCurrent = "page";
    const sections = headings
      .filter(({ tagName }) => tagName === "H2")
      .map(({ textContent, dataset }) => linkTo(textContent, page.id, dataset.section));
    return [link, element("div", { className: "sections" }, ...sections)];
  }
}
