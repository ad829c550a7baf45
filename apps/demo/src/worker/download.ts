/** Fetches files of the site, and reports what share has arrived if the server says their sizes. */
export async function download(
  urls: readonly string[],
  advance: (fraction?: number) => void,
): Promise<Blob[]> {
  const responses = await Promise.all(urls.map((url) => fetch(url)));
  const failed = responses.find(({ ok }) => !ok);
  if (failed) throw new Error(`couldn't download "${failed.url}": status ${failed.status}`);
  // The length of a compressed response is not that of its content.
  const sizes = responses.map(({ headers }) =>
    headers.has("content-encoding") ? 0 : Number(headers.get("content-length")),
  );
  const total = sizes.every(Boolean) ? sizes.reduce((sum, size) => sum + size) : undefined;
  let received = 0;
  const counter = () =>
    new TransformStream<Uint8Array, Uint8Array>({
      transform(chunk, output) {
        received += chunk.length;
        if (total) advance(received / total);
        output.enqueue(chunk);
      },
    });
  return Promise.all(
    responses.map(({ body }) => new Response(body?.pipeThrough(counter())).blob()),
  );
}
