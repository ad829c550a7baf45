import type { Workspace } from "../documents/workspace.ts";
import { byId, card, element } from "./elements.ts";

/** Lets the visitor choose among their files and the examples. */
export function showGallery(workspace: Workspace, choose: (name: string) => void): void {
  const dialog = byId<HTMLDialogElement>("gallery");
  const { examples, current } = workspace;
  const edited = workspace.editedNames();
  const files = edited
    .filter((name) => !examples.some((example) => example.name === name))
    .map((name) => ({ name, title: name, summary: "Kept in this browser", group: "Your files" }));
  const groups = new Map<string, HTMLElement[]>();
  let currentCard: HTMLElement | undefined;

  for (const { name, title, summary, group } of [...files, ...examples]) {
    const button = card(title, summary, () => {
      dialog.close();
      choose(name);
    });
    if (title !== name && edited.includes(name)) {
      button.firstElementChild?.append(element("em", {}, "edited"));
    }
    if (name === current.name && !current.isBorrowed) currentCard = button;
    button.ariaCurrent = String(button === currentCard);
    groups.set(group, [...(groups.get(group) ?? []), button]);
  }

  const sections = [...groups].flatMap(([group, cards]) => [
    element("h3", {}, group),
    element("div", { className: "cards" }, ...cards),
  ]);
  byId("gallery-groups").replaceChildren(...sections);
  dialog.showModal();
  currentCard?.focus();
}
