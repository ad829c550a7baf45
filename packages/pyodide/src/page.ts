import { type Display, type Port, portDisplay } from "@tclts/tk";
import type { ScreenOptions } from "@tclts/tk/dom";

/** Two ports that deliver at once, so that Tk gets a font's sizes as soon as it asks. */
function directPorts(): Port[] {
  const listeners = [new Set<(event: object) => void>(), new Set<(event: object) => void>()];
  return listeners.map((own, side) => ({
    postMessage(data) {
      for (const listener of listeners[1 - side]) listener({ data });
    },
    addEventListener: (_, listener) => own.add(listener),
    removeEventListener: (_, listener) => own.delete(listener),
  }));
}

/** A display in an element. Unlike that of `mountTk`, it outlasts any one main window. */
export async function displayIn(element: Element, options: ScreenOptions): Promise<Display> {
  const { mountScreen } = await import("@tclts/tk/dom");
  const [near, far] = directPorts();
  mountScreen(far, element, options);
  return portDisplay(near);
}
