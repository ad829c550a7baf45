import type { Interpreter } from "../runtime/interpreter.ts";

type Offer = (child: Interpreter) => void;

/** Offers of packages that pass down to child interpreters, unless those are safe. */
class Inheritance {
  readonly offers: Offer[] = [];
}

function passDown(child: Interpreter, offer: Offer): void {
  if (child.safe) return;
  offer(child);
  offerToDescendants(child, offer);
}

/** Makes an offer to all interpreters below this one, now and in future. */
export function offerToDescendants(interp: Interpreter, offer: Offer): void {
  interp.state(Inheritance).offers.push(offer);
  for (const child of interp.children.values()) passDown(child, offer);
}

export function inheritOffers(parent: Interpreter, child: Interpreter): void {
  for (const offer of parent.state(Inheritance).offers) passDown(child, offer);
}
