import { parseDoc, renderDoc } from "@tclts/interface";
import { card, element } from "../ui/elements.ts";
import { type CatalogEntry, catalog } from "./catalog.ts";
import { testPanel } from "./test-panel.ts";

const INTRODUCTION =
  "An interface is a versioned contract: methods, their manual, and tests that an object must pass, whether it is written in Tcl or TypeScript.";

function pagesOf({ definition, implementations }: CatalogEntry): HTMLElement[] {
  // The renderer escapes a doc's text and emits no attributes.
  const innerHTML = renderDoc(parseDoc(definition.doc), "html");
  return [
    element("article", { className: "manual", ariaLabel: "Manual", innerHTML }),
    element(
      "div",
      { className: "compliance" },
      element("h2", {}, "Compliance tests"),
      ...implementations.map(testPanel),
    ),
  ];
}

/** A list of interfaces, beside the manual and the tests of the chosen one. */
export function interfaceBrowser(): HTMLElement {
  const pages = catalog.map(pagesOf);
  const cards = catalog.map(({ definition: { name, version }, summary }, index) =>
    card(`${name} ${version}`, summary, () => choose(index)),
  );
  function choose(chosen: number): void {
    for (const index of catalog.keys()) {
      cards[index].ariaCurrent = String(index === chosen);
      for (const page of pages[index]) page.hidden = index !== chosen;
    }
  }
  choose(0);
  const list = element(
    "nav",
    { ariaLabel: "Interfaces" },
    element("p", { className: "introduction" }, INTRODUCTION),
    ...cards,
  );
  return element("div", { className: "interface-browser" }, list, ...pages.flat());
}
