import { byId } from "./elements.ts";
import { showNotice } from "./notice.ts";
import { showProgress } from "./progress.ts";

const buttons = [...document.querySelectorAll<HTMLElement>(".masthead nav button")];
const viewOf = (button: HTMLElement): string => button.getAttribute("aria-controls") as string;
let hasInterfaces = false;

async function loadInterfaces(): Promise<void> {
  hasInterfaces = true;
  const progress = byId("interfaces-progress");
  showProgress(progress, { what: "interfaces" });
  try {
    progress.after((await import("../interfaces/browser.ts")).interfaceBrowser());
  } catch {
    showNotice("The interfaces could not be loaded. Try reloading the page.");
  }
  showProgress(progress, undefined);
}

export function showView(id: string): void {
  for (const button of buttons) {
    button.ariaCurrent = String(viewOf(button) === id);
    byId(viewOf(button)).hidden = viewOf(button) !== id;
  }
  if (id === "interfaces" && !hasInterfaces) loadInterfaces();
}

export function setUpViews(): void {
  for (const button of buttons) button.onclick = () => showView(viewOf(button));
}
