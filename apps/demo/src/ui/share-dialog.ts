import { encodeLink, type SharedProgram } from "../formats/share-link.ts";
import { byId } from "./elements.ts";

export async function showShareLink(program: SharedProgram): Promise<void> {
  const field = byId<HTMLInputElement>("link");
  const outcome = byId("copied");
  field.value = new URL(await encodeLink(program), location.href).href;
  outcome.textContent = "";
  byId("copy").onclick = async () => {
    field.select();
    try {
      await navigator.clipboard.writeText(field.value);
      outcome.textContent = "Copied.";
    } catch {
      outcome.textContent = "The browser would not copy the link. It is selected for you to copy.";
    }
  };
  byId<HTMLDialogElement>("share-dialog").showModal();
  field.select();
}
