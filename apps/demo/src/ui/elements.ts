type Tags = HTMLElementTagNameMap;

/** An element of index.html. */
export function byId<Kind extends HTMLElement = HTMLElement>(id: string): Kind {
  return document.getElementById(id) as Kind;
}

/** Makes an element. Children that are strings stay text. */
export function element<Tag extends keyof Tags>(
  tag: Tag,
  properties: Partial<Tags[Tag]> = {},
  ...children: (Node | string)[]
): Tags[Tag] {
  const made = Object.assign(document.createElement(tag), properties);
  made.append(...children);
  return made;
}

/** A large button with a line of explanation. */
export function card(title: string, summary: string, onclick: () => void): HTMLButtonElement {
  const parts = [element("strong", {}, title), element("span", {}, summary)];
  return element("button", { className: "card", onclick }, ...parts);
}
