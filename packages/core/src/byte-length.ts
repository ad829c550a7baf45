/** The length in Tcl's variant of UTF-8, where NUL takes two bytes and each surrogate three. */
export function byteLength(text: string): number {
  let length = 0;
  for (let at = 0; at < text.length; at++) {
    const code = text.charCodeAt(at);
    length += code > 0x7ff ? 3 : code > 0x7f || code === 0 ? 2 : 1;
  }
  return length;
}
