import type { Loading } from "../session/protocol.ts";
import { element } from "./elements.ts";

/** Shows in `place` what is loading, or hides it. */
export function showProgress(place: HTMLElement, loading: Loading | undefined): void {
  place.hidden = !loading;
  if (!loading) return;
  const bar = element(
    "progress",
    loading.fraction === undefined ? {} : { value: loading.fraction },
  );
  place.replaceChildren(element("label", {}, `Loading ${loading.what}…`, bar));
}
