// What the fragment of the page's address means. People keep these addresses: see docs/demo.md.
import { isShareLink } from "./formats/share-link.ts";

export type Route =
  | { kind: "start" }
  | { kind: "example" | "file"; name: string }
  | { kind: "share"; fragment: string }
  | { kind: "manual"; page: string; section?: string }
  | { kind: "interfaces" };

export function parseRoute(fragment: string): Route {
  if (isShareLink(fragment)) return { kind: "share", fragment };
  const [, kind, value = ""] = /^#(\w+)(?:=(.*))?$/.exec(fragment) ?? [];
  switch (kind) {
    case "example":
    case "file":
      return { kind, name: decode(value) };
    case "manual": {
      const [page, section] = value.split("/").map(decode);
      return { kind, page, section };
    }
    case "interfaces":
      return { kind };
    default:
      return { kind: "start" };
  }
}

export function addressOf(route: Route): string {
  switch (route.kind) {
    case "start":
      return "#";
    case "example":
    case "file":
      // Through UTF-8 first, because half a surrogate pair cannot be encoded.
      return `#${route.kind}=${encodeURIComponent(new TextDecoder().decode(new TextEncoder().encode(route.name)))}`;
    case "share":
      return route.fragment;
    case "manual":
      return `#manual${route.page || route.section ? `=${route.page}` : ""}${route.section ? `/${route.section}` : ""}`;
    case "interfaces":
      return "#interfaces";
  }
}

function decode(text: string): string {
  try {
    return decodeURIComponent(text);
  } catch {
    return text;
  }
}
