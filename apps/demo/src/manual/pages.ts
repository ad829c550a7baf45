// The manual is the repository's own README and docs, taken in when the demo is built.
const ROOT = "../../../../";

const texts = import.meta.glob<string>(["../../../../README.md", "../../../../docs/*.md"], {
  query: "?raw",
  import: "default",
  eager: true,
});
const pictures = import.meta.glob<string>("../../../../docs/images/*", {
  query: "?url",
  import: "default",
  eager: true,
});

export interface Page {
  /** Its name in an address. The README's is empty. */
  readonly id: string;
  /** Its place in the repository, from which its links lead. */
  readonly path: string;
  readonly title: string;
  readonly text: string;
}

function pageAt(path: string): Page {
  const text = texts[ROOT + path];
  const id = /^docs\/(.*)\.md$/.exec(path)?.[1] ?? "";
  return { id, path, text, title: id ? (/^# (.*)/m.exec(text)?.[1] ?? id) : "Overview" };
}

const paths = Object.keys(texts).map((key) => key.slice(ROOT.length));
const listed = texts[`${ROOT}README.md`]
  .split(/^## Manual$/m)
  .at(-1)
  ?.match(/docs\/[\w-]+\.md/g);

/** The README, then the pages in the order of its table, then any others. */
export const pages: readonly Page[] = [...new Set(["README.md", ...(listed ?? []), ...paths])]
  .filter((path) => paths.includes(path))
  .map(pageAt);

export function pictureAt(path: string): string | undefined {
  return pictures[ROOT + path];
}
