import type { Interp, MemoryFileSystem } from "@tclts/interp";

export interface Block {
  readonly element: HTMLScriptElement;
  run(interp: Interp, files: MemoryFileSystem): Promise<unknown>;
}

async function download(url: string): Promise<Uint8Array | Error> {
  try {
    const response = await fetch(url);
    if (!response.ok) throw new Error(`status ${response.status}`);
    return new Uint8Array(await response.arrayBuffer());
  } catch (error) {
    return new Error(`couldn't load "${url}": ${(error as Error).message}`);
  }
}

function externalBlock(element: HTMLScriptElement): Block {
  const content = download(element.src);
  return {
    element,
    async run(interp, files) {
      const bytes = await content;
      if (bytes instanceof Error) throw bytes;
      // As a file, it gets `source`'s detection of encodings, and a name for `info script`.
      const path = `/${/([^/]{1,200})\/*$/.exec(new URL(element.src).pathname)?.[1] ?? "script.tcl"}`;
      files.writeFile(path, bytes);
      return interp.callAsync("source", path);
    },
  };
}

function inlineBlock(element: HTMLScriptElement, index: number): Block {
  const file = element.id || `block ${index + 1}`;
  return { element, run: (interp) => interp.evalAsync(element.text, { file }) };
}

/** A page's Tcl blocks in order. Those with a `src` all begin to download at once. */
export function readBlocks(page: Document): Block[] {
  return [...page.querySelectorAll<HTMLScriptElement>('script[type="text/tcl" i]')].map(
    (element, index) => (element.src ? externalBlock(element) : inlineBlock(element, index)),
  );
}
