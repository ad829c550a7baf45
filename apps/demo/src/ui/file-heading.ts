import type { Workspace } from "../documents/workspace.ts";
import { addressOf } from "../routes.ts";
import { byId, element } from "./elements.ts";

/** Fills in what stands above the editor. `choose` opens another file of a link. */
export function showFileHeading(workspace: Workspace, choose: (name: string) => void): void {
  const { name, text, example, isBorrowed } = workspace.current;
  const isOwnWork = !isBorrowed && text !== example?.text;
  let state = "";
  if (isBorrowed) state = "edits go to a copy";
  else if (isOwnWork) state = workspace.isSaved(name) ? "saved in this browser" : "not saved";
  document.title = `${name} · tclts playground`;
  byId("file-name").textContent = name;
  byId("file-state").textContent = state;
  byId("rename").hidden = byId("discard").hidden = !isOwnWork;
  byId("discard").textContent = example ? "Revert" : "Delete";

  const explanation = byId<HTMLAnchorElement>("explanation");
  explanation.hidden = !example?.manual;
  if (example?.manual) {
    const { title, page, section } = example.manual;
    explanation.textContent = `Manual: ${title}`;
    explanation.href = addressOf({ kind: "manual", page, section });
  }

  const tabs = workspace.linked.map((file) => {
    const ariaCurrent = String(file.name === name);
    const onclick = (): void => choose(file.name);
    return element("button", { className: "quiet", ariaCurrent, onclick }, file.name);
  });
  byId("linked-files").hidden = tabs.length < 2;
  byId("linked-files").replaceChildren(...tabs);
}
