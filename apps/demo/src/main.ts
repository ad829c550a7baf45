import { Workspace } from "./documents/workspace.ts";
import { SavedEdits } from "./formats/saved-edits.ts";
import { examples } from "./gallery/examples.ts";
import { showNotice } from "./ui/notice.ts";
import { Playground } from "./ui/playground.ts";
import { setUpSplitter } from "./ui/splitter.ts";
import { setUpViews } from "./ui/views.ts";

function savedEdits(): SavedEdits | undefined {
  try {
    return localStorage ? new SavedEdits(localStorage) : undefined;
  } catch {
    // Merely naming the store throws where the visitor has blocked site data.
    return undefined;
  }
}

for (const handle of document.querySelectorAll<HTMLElement>(".splitter")) setUpSplitter(handle);
setUpViews(new Playground(new Workspace(examples, savedEdits(), showNotice)));
