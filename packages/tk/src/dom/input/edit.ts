/** A change at the caret, in the terms that keys can make it. */
export interface Edit {
  /** What goes from before the caret, and from after it. */
  before: string;
  after: string;
  text: string;
}

/** The smallest edit at `caret` that turns one text into another. It splits no surrogate pair. */
export function editBetween(old: string, caret: number, changed: string): Edit {
  const [before, after, text] = [[...old.slice(0, caret)], [...old.slice(caret)], [...changed]];
  while (after.length > 0 && after.at(-1) === text.at(-1)) {
    after.pop();
    text.pop();
  }
  let kept = 0;
  while (kept < before.length && before[kept] === text[kept]) kept++;
  return {
    before: before.slice(kept).join(""),
    after: after.join(""),
    text: text.slice(kept).join(""),
  };
}
