import type { FileContent } from "../display/protocol.ts";
import { create } from "./elements.ts";

/** Long enough for any browser to have begun the download. */
const LINK_LIFETIME = 60_000;

/** Shows the browser's file picker. Gives no files if it is refused or cancelled, or they cannot be read. */
export async function pickFiles(
  accept: readonly string[],
  multiple: boolean,
): Promise<FileContent[]> {
  const input = Object.assign(create("input", ""), {
    type: "file",
    accept: accept.join(),
    multiple,
  });
  try {
    await new Promise((resolve) => {
      input.onchange = input.oncancel = resolve;
      input.showPicker();
    });
    const read = async (file: File): Promise<FileContent> => ({
      name: file.name,
      bytes: new Uint8Array(await file.arrayBuffer()),
    });
    return await Promise.all([...(input.files ?? [])].map(read));
  } catch {
    return [];
  }
}

export function downloadFile({ name, bytes }: FileContent): void {
  const href = URL.createObjectURL(new Blob([bytes.slice()], { type: "application/octet-stream" }));
  Object.assign(create("a", ""), { href, download: name }).click();
  setTimeout(() => URL.revokeObjectURL(href), LINK_LIFETIME);
}
