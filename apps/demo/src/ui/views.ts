import { addressOf, parseRoute } from "../routes.ts";
import { byId } from "./elements.ts";
import { showNotice } from "./notice.ts";
import type { Playground } from "./playground.ts";
import { showProgress } from "./progress.ts";

const buttons = [...document.querySelectorAll<HTMLElement>(".masthead nav button")];
const viewOf = (button: HTMLElement): string => button.getAttribute("aria-controls") as string;

/** Gives a way to get a view's content, which is downloaded the first time. */
function onFirstUse<View>(id: string, load: () => Promise<View>): () => Promise<View | undefined> {
  let view: Promise<View | undefined> | undefined;
  async function start(): Promise<View | undefined> {
    const progress = byId(`${id}-progress`);
    showProgress(progress, { what: `the ${id}` });
    try {
      return await load();
    } catch {
      showNotice(`The ${id} could not be loaded. Try reloading the page.`);
      return undefined;
    } finally {
      showProgress(progress, undefined);
    }
  }
  return () => (view ??= start());
}

const interfaces = onFirstUse("interfaces", async () => {
  byId("interfaces").append((await import("../interfaces/browser.ts")).interfaceBrowser());
});
const manual = onFirstUse("manual", async () => {
  const { ManualReader } = await import("../manual/reader.ts");
  return new ManualReader(byId("manual"));
});

function showView(id: string): void {
  for (const button of buttons) {
    button.ariaCurrent = String(viewOf(button) === id);
    byId(viewOf(button)).hidden = viewOf(button) !== id;
  }
}

/** Shows what the page's address names, now and whenever it changes. */
export function setUpViews(playground: Playground): void {
  let manualAddress = addressOf({ kind: "manual", page: "" });
  const addresses: Record<string, () => string> = {
    playground: () => playground.address,
    manual: () => manualAddress,
    interfaces: () => addressOf({ kind: "interfaces" }),
  };

  async function follow(): Promise<void> {
    const fragment = location.hash;
    const route = parseRoute(fragment);
    if (route.kind === "interfaces") {
      showView("interfaces");
      document.title = "Interfaces · tclts";
      await interfaces();
    } else if (route.kind === "manual") {
      showView("manual");
      manualAddress = fragment;
      const reader = await manual();
      if (location.hash === fragment) reader?.show(route.page, route.section);
    } else {
      showView("playground");
      await playground.follow(route);
    }
  }

  for (const button of buttons) {
    button.onclick = () => location.assign(addresses[viewOf(button)]());
  }
  addEventListener("hashchange", follow);
  follow();
}
