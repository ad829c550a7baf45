// How a program travels in a link. Every release must open the links of earlier ones: see docs/demo.md.

const VERSION = "2";
const PREFIX = "#share=";
/** A short link can unpack to a great deal. */
const MOST_BYTES = 4 * 2 ** 20;
const TOO_LARGE = "The program is too large for a link: the limit is 4 MiB.";
const MOST_FILES = 200;
const TOO_MANY = `The program has too many files for a link: the limit is ${MOST_FILES}.`;

export interface SharedFile {
  readonly name: string;
  readonly text: string;
}

/** The file that opens, and those that go with it. */
export type SharedProgram = readonly [SharedFile, ...SharedFile[]];

export class LinkError extends Error {}

/** For each version, where the list of files is in its JSON. */
const READERS: Record<string, (json: { files?: unknown }) => unknown> = {
  1: (file) => [file],
  2: ({ files }) => files,
};

export function isShareLink(fragment: string): boolean {
  return fragment.startsWith(PREFIX);
}

/** Gives the fragment of a link, from its `#`. @throws LinkError if the program is too large. */
export async function encodeLink(program: SharedProgram): Promise<string> {
  if (program.length > MOST_FILES) throw new LinkError(TOO_MANY);
  const json = new Blob([JSON.stringify({ files: program.map(nameAndText) })]);
  if (json.size > MOST_BYTES) throw new LinkError(TOO_LARGE);
  const packed = new Response(json.stream().pipeThrough(new CompressionStream("deflate")));
  const bytes = new Uint8Array(await packed.arrayBuffer());
  const base64 = btoa(Array.from(bytes, (byte) => String.fromCharCode(byte)).join(""));
  return `${PREFIX}${VERSION}.${base64.replace(/\+/g, "-").replace(/\//g, "_").replace(/=/g, "")}`;
}

/**
 * Gives the program in a fragment, or nothing if it is not that of a shared program.
 *
 * @throws LinkError if it is damaged, too large or of an unknown version.
 */
export async function decodeLink(fragment: string): Promise<SharedProgram | undefined> {
  if (!isShareLink(fragment)) return undefined;
  const [, version, payload] = /^(\d+)\.(.*)$/.exec(fragment.slice(PREFIX.length)) ?? [];
  if (version !== undefined && !Object.hasOwn(READERS, version)) {
    throw new LinkError(`This link has version ${version}, which needs a later release to open.`);
  }
  try {
    const files = READERS[version](JSON.parse(await unpack(payload)));
    if (Array.isArray(files) && files.length > 0 && files.every(isFile)) {
      if (files.length > MOST_FILES) throw new LinkError(TOO_MANY);
      const [main, ...others] = files.map(nameAndText);
      return [main, ...others];
    }
  } catch (error) {
    if (error instanceof LinkError) throw error;
  }
  throw new LinkError("This link is damaged. It may have been cut short when it was copied.");
}

function isFile(file: Partial<SharedFile> | null): file is SharedFile {
  return typeof file?.name === "string" && typeof file.text === "string";
}

function nameAndText({ name, text }: SharedFile): SharedFile {
  return { name, text };
}

function unpack(payload = ""): Promise<string> {
  const binary = atob(payload.replace(/-/g, "+").replace(/_/g, "/"));
  const bytes = Uint8Array.from(binary, (character) => character.charCodeAt(0));
  return readText(new Blob([bytes]).stream().pipeThrough(new DecompressionStream("deflate")));
}

async function readText(stream: ReadableStream<Uint8Array<ArrayBuffer>>): Promise<string> {
  const reader = stream.getReader();
  const chunks = [];
  let size = 0;
  for (let chunk = await reader.read(); !chunk.done; chunk = await reader.read()) {
    size += chunk.value.length;
    if (size > MOST_BYTES) throw new LinkError(TOO_LARGE);
    chunks.push(chunk.value);
  }
  return new Blob(chunks).text();
}
