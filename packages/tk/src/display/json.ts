// The protocol as JSON, in which bytes travel as base64.

const CHUNK = 8192;

export function toJson(message: unknown): string {
  return JSON.stringify(message, (_, value) => {
    if (!(value instanceof Uint8Array)) return value;
    let binary = "";
    for (let at = 0; at < value.length; at += CHUNK) {
      binary += Reflect.apply(String.fromCharCode, undefined, value.subarray(at, at + CHUNK));
    }
    return { $bytes: btoa(binary) };
  });
}

export function fromJson(json: string): unknown {
  // A reviver is slow, and few messages have bytes.
  if (!json.includes('"$bytes"')) return JSON.parse(json);
  return JSON.parse(json, (_, value) => {
    if (typeof value?.$bytes !== "string") return value;
    const binary = atob(value.$bytes);
    return new Uint8Array(binary.length).map((_, at) => binary.charCodeAt(at));
  });
}
