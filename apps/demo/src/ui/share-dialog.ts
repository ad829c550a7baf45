import { filesNamedBy } from "../documents/file-names.ts";
import { encodeLink, type SharedFile } from "../formats/share-link.ts";
import { byId, element } from "./elements.ts";

/** Offers a link to `main`. Of the other files only those that it names are ticked, as the rest may be private. */
export async function showShareLink(
  main: SharedFile,
  others: readonly SharedFile[],
): Promise<void> {
  const field = byId<HTMLInputElement>("link");
  const copy = byId<HTMLButtonElement>("copy");
  const outcome = byId("copied");
  const named = filesNamedBy(main, others);
  const boxes = others.map((file) =>
    element("input", { type: "checkbox", checked: named.includes(file), onchange: makeLink }),
  );
  let latest: Promise<string> | undefined;

  async function makeLink(): Promise<void> {
    const link = encodeLink([main, ...others.filter((_, index) => boxes[index].checked)]);
    latest = link;
    field.value = outcome.textContent = "";
    copy.disabled = true;
    try {
      const { href } = new URL(await link, location.href);
      if (latest !== link) return;
      field.value = href;
      copy.disabled = false;
    } catch (error) {
      if (latest === link) outcome.textContent = (error as Error).message;
    }
  }

  copy.onclick = async () => {
    field.select();
    try {
      await navigator.clipboard.writeText(field.value);
      outcome.textContent = "Copied.";
    } catch {
      outcome.textContent = "The browser would not copy the link. It is selected for you to copy.";
    }
  };
  byId("shared-files").hidden = others.length === 0;
  byId("shared-files").replaceChildren(
    element("legend", {}, `Files to send with ${main.name}`),
    ...others.map(({ name }, index) => element("label", {}, boxes[index], name)),
  );
  await makeLink();
  byId<HTMLDialogElement>("share-dialog").showModal();
  field.select();
}
