import { byId } from "./elements.ts";

/** Asks for a new name, until `rename` takes one without throwing. */
export function askForName(name: string, rename: (name: string) => void): void {
  const dialog = byId<HTMLDialogElement>("rename-dialog");
  const field = byId<HTMLInputElement>("new-name");
  const fault = byId("rename-fault");
  field.value = name;
  fault.textContent = "";
  byId("rename-form").onsubmit = (event) => {
    event.preventDefault();
    try {
      rename(field.value.trim());
      dialog.close();
    } catch (error) {
      fault.textContent = (error as Error).message;
    }
  };
  dialog.showModal();
  field.setSelectionRange(0, name.replace(/\.[^.]*$/, "").length);
}
